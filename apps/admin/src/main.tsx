import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { QueryClientProvider } from '@tanstack/react-query';
import 'filterform/ui/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api';
import './app.css';
import { AirportsPage } from './pages/airports';
import { AlertsPage } from './pages/alerts';
import { StrikesPage } from './pages/strikes';

const PAGES = [
  { path: '/', title: 'Wildlife strikes', Page: StrikesPage },
  { path: '/airports', title: 'Airports', Page: AirportsPage },
  { path: '/alerts', title: 'Alerts', Page: AlertsPage },
] as const;

const { Page, path, title } = PAGES.find((page) => page.path === location.pathname) ?? PAGES[0];
document.title = `${title} · Airfield safety`;

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <nav aria-label="Pages">
        <strong>Airfield safety</strong>
        {PAGES.map((page) => (
          <a key={page.path} href={page.path} aria-current={page.path === path ? 'page' : undefined}>
            {page.title}
          </a>
        ))}
        <small>
          Data: <a href="https://wildlife.faa.gov">FAA Wildlife Strike Database</a>, 1990–2002, through{' '}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
        </small>
      </nav>
      <main>
        <Page />
      </main>
    </QueryClientProvider>
  </StrictMode>,
);
