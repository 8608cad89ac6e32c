import { Moon, Sun } from 'lucide-react';
import { Button } from './components/button';
import { Quakes } from './quakes';

export function App() {
  return (
    <main className="mx-auto flex max-w-6xl flex-col gap-4 p-4 sm:p-8">
      <header className="flex items-start justify-between gap-4">
        <div>
          <h1 className="text-2xl font-semibold tracking-tight">Earthquakes</h1>
          <p className="text-sm text-muted-foreground">
            One week of 2018, from the{' '}
            <a className="underline underline-offset-4" href="https://earthquake.usgs.gov">
              U.S. Geological Survey
            </a>
            . Pick any cell to filter by it.
          </p>
        </div>
        <Button
          variant="outline"
          aria-label="Switch theme"
          onClick={() => document.documentElement.classList.toggle('dark')}
        >
          <Moon className="dark:hidden" />
          <Sun className="hidden dark:block" />
        </Button>
      </header>
      <Quakes />
    </main>
  );
}
