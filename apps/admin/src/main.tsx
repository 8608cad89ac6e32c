import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { QueryClientProvider } from '@tanstack/react-query';
import 'filterform/ui/styles.css';
import { StrictMode, useEffect, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api';
import './app.css';
import { addExampleViews } from './example-views';
import { AirportsPage } from './pages/airports';
import { AlertsPage } from './pages/alerts';
import { StrikesPage } from './pages/strikes';
import { Link, usePath } from './router';

const PAGES = [
  { path: '/', title: 'Wildlife strikes', Page: StrikesPage },
  { path: '/airports', title: 'Airports', Page: AirportsPage },
  { path: '/alerts', title: 'Alerts', Page: AlertsPage },
] as const;

function App(): ReactElement {
  const shown = usePath();
  const { Page, path, title } = PAGES.find((page) => page.path === shown) ?? PAGES[0];
  useEffect(() => {
    document.title = `${title} · Airfield safety`;
  }, [title]);
  return (
    <>
      <nav aria-label="Pages">
        <strong>Airfield safety</strong>
        {PAGES.map((page) => (
          <Link key={page.path} href={page.path} aria-current={page.path === path ? 'page' : undefined}>
            {page.title}
          </Link>
        ))}
        <small>
          Data: <a href="https://wildlife.faa.gov">FAA Wildlife Strike Database</a>, 1990–2002, through{' '}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
        </small>
      </nav>
      <main>
        <Page />
      </main>
    </>
  );
}

void addExampleViews();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
