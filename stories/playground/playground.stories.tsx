import type { StoryObj } from '@storybook/react-vite';
import { readToolbar } from '../kit/toolbar';
import { Playground } from './playground';

export default { title: 'Playground', tags: ['whole-page'], parameters: { layout: 'fullscreen' } };

// Shared links hold this story's id, which comes from its export's name.
export const PasteASchema: StoryObj = {
  name: 'Playground',
  render: (_, { globals }) => <Playground language={readToolbar(globals).language} />,
};
