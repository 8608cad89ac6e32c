// The page that Storybook opens on.
import type { StoryObj } from '@storybook/react-vite';
import dashboard from './examples/dashboard.stories';
import { PageLink } from './kit/page-link';
import './start-here.css';

export default { title: 'Start here', tags: ['whole-page'], parameters: { layout: 'fullscreen' } };

export const StartHere: StoryObj = {
  name: 'Start here',
  render: (_, context) => (
    <main className="start">
      <header>
        <h1>filterform</h1>
        <p>
          Describe your data once. Your users get chips, a builder, text and facets, all editing one filter that runs in
          the browser or on your database.
        </p>
      </header>
      <ol>
        <li>
          <strong>Try it below.</strong> Choose “Filter” and type <kbd>last week</kbd>, <kbd>hill farm</kbd> or{' '}
          <kbd>over 500</kbd>. The toolbar above switches theme, preset and language.
        </li>
        <li>
          <strong>Copy it.</strong> <PageLink to="/docs/examples-your-first-filter--docs">Your first filter</PageLink>{' '}
          takes one hook and one component. <PageLink to="/docs/examples-dashboard--docs">This dashboard</PageLink> is
          one file.
        </li>
        <li>
          <strong>Bring your data.</strong> Drop a CSV or paste a schema in{' '}
          <PageLink to="/story/playground--paste-a-schema">the playground</PageLink>, and see the filter as SQL, Prisma,
          MongoDB and more.
        </li>
      </ol>
      {dashboard.render?.(dashboard.args ?? {}, context)}
    </main>
  ),
};
