import { Admin, Resource } from 'react-admin';
import { dataProvider } from './data-provider';
import { PenguinList } from './penguin-list';

export function App() {
  return (
    <Admin dataProvider={dataProvider} disableTelemetry>
      <Resource name="penguins" list={PenguinList} />
    </Admin>
  );
}
