// Makes a docs page and its stories from one example component.
import type { ArgTypes, Meta, StoryContext } from '@storybook/react-vite';
import { lazy, Suspense, type ComponentProps, type ElementType, type ReactNode } from 'react';
import { orderIn } from '../sample/labels';
import type { order } from '../sample/order-schema';
import { OPTION_ROWS, propRows, splitArgs } from './controls';
import { directionOf, wordingOf, type Wording } from './languages';
import { snippetOf } from './snippet';
import { readToolbar, type Language } from './toolbar';

export type { StoryObj as Story } from '@storybook/react-vite';

/** What an example gets. `Own` names the required props that it sets itself. */
export interface Given<Component extends ElementType = 'div', Own extends string = never> {
  /** The sample schema, with its labels in the toolbar's language. */
  readonly order: typeof order;
  readonly props: Omit<ComponentProps<Component>, 'filter' | 'children' | Own>;
  readonly options: Wording & { readonly defaultValue?: string; readonly apply?: 'live' | 'manual' };
}

type Example = (given: never) => ReactNode;
type Args = Record<string, unknown>;

/** Runs an example with the controls' values, in a language. */
export function Running({ example, args, language }: { example: Example; args: Args; language: Language }): ReactNode {
  const Example = example as (given: Args) => ReactNode;
  const { props, options } = splitArgs(args);
  return (
    <div className="example" lang={language} dir={directionOf(language)}>
      {/* Defaults are read once, so a changed control starts the example again. */}
      <Example
        key={JSON.stringify(args)}
        order={orderIn(language)}
        props={props}
        options={{ ...options, ...wordingOf(language) }}
      />
    </div>
  );
}

// Storybook's docs blocks are large, and a story that is opened alone does not need them.
const Docs = lazy(() => import('./docs'));

interface Page {
  /** The public component whose comment and props the page shows. */
  readonly of?: string;
  /** Markdown, after that comment. */
  readonly about?: string;
  readonly args?: Args;
  /** Better controls than the props' types give. */
  readonly controls?: Partial<ArgTypes>;
  /** Props that the example sets itself. */
  readonly fixed?: readonly string[];
}

/** All of a stories file's default export but its `title` and `tags`, which Storybook reads without running it. */
export function page(example: Example, { of, about, args = {}, controls = {}, fixed = [] }: Page): Meta {
  const component = of ? PUBLIC_COMPONENTS[of] : undefined;
  const optionRows = Object.entries(OPTION_ROWS).filter(([name]) => name in args);
  return {
    args,
    argTypes: { ...propRows(component?.props ?? [], fixed, controls), ...Object.fromEntries(optionRows) },
    render: (values, { globals }) => (
      <Running example={example} args={values} language={readToolbar(globals).language} />
    ),
    parameters: {
      controls: { expanded: true, disableSaveFromUI: true },
      docs: {
        codePanel: true,
        description: { component: [component?.description, about].filter(Boolean).join('\n\n') },
        container: (props: ComponentProps<typeof Docs>) => (
          <Suspense>
            <Docs context={props.context} />
          </Suspense>
        ),
        source: {
          type: 'dynamic',
          language: 'tsx',
          transform: (_: string, story: StoryContext) =>
            snippetOf(story.parameters.fileName, story.args, readToolbar(story.globals)),
        },
      },
    },
  };
}

/** A control for a prop that must be one of a few values, such as a field's name. */
export const oneOf = (...options: string[]): ArgTypes[string] => ({ control: 'select', options });
