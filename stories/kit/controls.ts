// Turns a component's props into the rows and controls of its page.
import type { ArgTypes } from '@storybook/react-vite';

export interface PropDoc {
  readonly name: string;
  readonly description: string;
  readonly required: boolean;
  /** As the source writes it. */
  readonly type: string;
  /** Its values, when it is one of a few strings. */
  readonly choices?: readonly string[];
  /** The same for the items of a list. */
  readonly itemChoices?: readonly string[];
}

export interface ComponentDoc {
  readonly description: string;
  readonly props: readonly PropDoc[];
}

declare global {
  /** What `.storybook/read-components.ts` found. */
  const PUBLIC_COMPONENTS: Readonly<Record<string, ComponentDoc>>;
}

const PLAIN_CONTROLS: ArgTypes = {
  boolean: { control: 'boolean' },
  number: { control: { type: 'number', min: 1, step: 1 } },
  string: { control: 'text' },
  'string | undefined': { control: 'text' },
  ReactNode: { control: 'text' },
};

/** Changing these would show nothing, or break the example. */
const WITHOUT_CONTROL = new Set(['className', 'children', 'id']);

function controlOf({ type, choices, itemChoices }: PropDoc): ArgTypes[string] {
  if (choices) return { control: 'inline-radio', options: choices };
  if (itemChoices) return { control: 'inline-check', options: itemChoices };
  return PLAIN_CONTROLS[type] ?? { control: false };
}

/** A row for each prop. Those in `fixed` are set by the example's own code, and get no control. */
export function propRows(props: readonly PropDoc[], fixed: readonly string[], overrides: Partial<ArgTypes>): ArgTypes {
  const rows = props
    .toSorted((a, b) => Number(b.required) - Number(a.required))
    .map((prop) => [
      prop.name,
      {
        description: prop.description,
        type: { name: 'other', value: prop.type, required: prop.required },
        table: { type: { summary: prop.type } },
        ...(fixed.includes(prop.name) || WITHOUT_CONTROL.has(prop.name) ? { control: false } : controlOf(prop)),
        ...overrides[prop.name],
      },
    ]);
  return Object.fromEntries(rows);
}

const category = 'Options of the filter';

/** Options of `useRowFilter` and `useFilterForm`. A page has a control for each one that it gives a value. */
export const OPTION_ROWS: ArgTypes = {
  defaultValue: {
    description: 'The filter to start from, as filter text or as a link’s text.',
    control: 'text',
    table: { category, type: { summary: 'string' } },
  },
  apply: {
    description: 'With `manual`, conditions are a draft until they are applied.',
    control: 'inline-radio',
    options: ['live', 'manual'],
    table: { category, type: { summary: "'live' | 'manual'" } },
  },
};

type Args = Record<string, unknown>;

/** Parts the controls' values into the component's props and the filter's options. A cleared control sets nothing. */
export function splitArgs(args: Args): { props: Args; options: Args } {
  const given = Object.entries(args).filter(([, value]) => value !== undefined);
  return {
    props: Object.fromEntries(given.filter(([name]) => !Object.hasOwn(OPTION_ROWS, name))),
    options: Object.fromEntries(given.filter(([name]) => Object.hasOwn(OPTION_ROWS, name))),
  };
}
