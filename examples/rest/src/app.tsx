import { Strikes } from './strikes';

export function App() {
  return (
    <main>
      <header>
        <h1>Wildlife strikes</h1>
        <p>
          10,000 reports from 1990 to 2002, from the <a href="https://wildlife.faa.gov">FAA</a>.
        </p>
      </header>
      <Strikes />
    </main>
  );
}
