import 'filterform/ui/styles.css';
import type { ReactNode } from 'react';
import './globals.css';
import { Providers } from './providers';

export const metadata = { title: 'Flights' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <header>
            <h1>Flights</h1>
            <p>
              2,000 flights of early 2001, from the{' '}
              <a href="https://www.transtats.bts.gov">Bureau of Transportation Statistics</a>, with the FAA’s airports.
            </p>
          </header>
          <Providers>{children}</Providers>
        </main>
      </body>
    </html>
  );
}
