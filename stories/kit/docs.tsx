// The layout of every docs page, in the toolbar's theme.
import {
  Controls,
  Description,
  DocsContainer,
  Primary,
  Stories,
  Title,
  type DocsContextProps,
} from '@storybook/addon-docs/blocks';
import type { ReactNode } from 'react';
import { frameTheme } from '../../.storybook/themes';

export default function Docs({ context }: { context: DocsContextProps }): ReactNode {
  const { globals } = context.getStoryContext(context.storyById());
  return (
    <DocsContainer context={context} theme={frameTheme(globals.theme)}>
      <Title />
      <Description />
      <Primary />
      <Controls />
      <Stories title="More examples" includePrimary={false} />
    </DocsContainer>
  );
}
