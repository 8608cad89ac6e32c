import { AllCommunityModule, ModuleRegistry } from 'ag-grid-community';
import { Days } from './days';

ModuleRegistry.registerModules([AllCommunityModule]);

export function App() {
  return (
    <main>
      <header>
        <h1>Seattle weather</h1>
        <p>
          Each day from 2012 to 2015, from <a href="https://www.ncei.noaa.gov">NOAA</a>. Double-click a cell to filter
          by it.
        </p>
      </header>
      <Days />
    </main>
  );
}
