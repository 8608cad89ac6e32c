// Makes the code that a page offers for copying, from the source of the example that it runs.
//
// A stories file starts with `function Example({ order, props, options }: Given)`. The snippet is that part of the
// file, with the controls' values written in place of `props` and `options`, and the sample files that it uses below.
import { splitArgs } from './controls';
import { exportNameOf, wordingOf } from './languages';
import type { Toolbar } from './toolbar';

const SOURCES = import.meta.glob<string>(['../{examples,components}/**/*.stories.tsx', '../sample/order*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const IMPORT = /^import (type )?\{([^}]*)\} from '([^']+)';\n/gm;
const SIGNATURE = /^function Example\(\{([^}]*)\}: Given.*\) \{$/m;
/** `{...props}` or `{...options}` among attributes, `options` as a call's last argument, and `...options,` on a line. */
const PLACEHOLDER = /\s+\{\.\.\.(props|options)\}|, options(?=\))|^ +\.\.\.options,\n/gm;

/** A value that stands in the code by its name. */
class Name {
  constructor(readonly text: string) {}
}

function literal(value: unknown): string {
  if (value instanceof Name) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value && typeof value === 'object') return `{ ${members(value).join(', ')} }`;
  const json = JSON.stringify(value);
  const needsEscapes = typeof value !== 'string' || value.includes("'") || json.replaceAll('\\"', '').includes('\\');
  return needsEscapes ? json : `'${value}'`;
}

function members(object: object): string[] {
  return Object.entries(object).map(
    ([key, value]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(value)}`,
  );
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return ` ${name}`;
  // In quotes, JSX reads `&amp;` as an entity and has no escapes.
  const isPlainText = typeof value === 'string' && !/["&\n\r]/.test(value);
  return isPlainText ? ` ${name}="${value}"` : ` ${name}={${literal(value)}}`;
}

/** The source of a file that is named by the end of its path, with or without its extension. */
function sourceOf(name: string): string {
  const path = Object.keys(SOURCES).find((each) => each.replace(/\.tsx?$/, '').endsWith(name.replace(/\.tsx?$/, '')));
  if (!path) throw new Error(`No example or sample file is named ${name}.`);
  return SOURCES[path]!;
}

/** Joins a module and the sample files that it imports: one list of imports, and the rest of each file. */
function bundle(source: string): { imports: string[]; bodies: string[] } {
  const namesByPackage = new Map<string, Set<string>>();
  const samples = new Set<string>();
  const takeImports = (code: string) =>
    code.replace(IMPORT, (_, type: string = '', list: string, from: string) => {
      if (!from.startsWith('.')) {
        const names = list.split(',').flatMap((name) => (name.trim() ? [type + name.trim()] : []));
        namesByPackage.set(from, new Set([...(namesByPackage.get(from) ?? []), ...names]));
      } else if (!from.includes('/kit/')) {
        samples.add(`/sample/${from.split('/').at(-1)}`);
      }
      return '';
    });
  const bodies = [takeImports(source)];
  // A set's loop also visits what is added on the way.
  for (const sample of samples) bodies.push(takeImports(sourceOf(sample)).replace(/^export /gm, ''));
  const imports = [...namesByPackage].map(([from, names]) => `import { ${[...names].join(', ')} } from '${from}';`);
  return { imports: imports.sort((a, b) => a.split("'")[1]!.localeCompare(b.split("'")[1]!)), bodies };
}

/** One module for a new app, which exports `Example`. `fileName` is the stories file's path. */
export function snippetOf(fileName: string, args: Record<string, unknown>, { preset, language }: Toolbar): string {
  const [example = ''] = sourceOf(fileName.slice(fileName.lastIndexOf('/'))).split('\nexport default');
  const given =
    SIGNATURE.exec(example)?.[1]
      ?.split(',')
      .map((name) => name.trim()) ?? [];
  const messages = given.includes('options') ? exportNameOf(language) : undefined;
  const { props, options } = splitArgs(args);
  if (messages) Object.assign(options, wordingOf(language), { messages: new Name(messages) });

  const { imports, bodies } = bundle(
    [
      given.includes('order') ? "import { order } from './order-schema';" : '',
      example.replace(SIGNATURE, 'export function Example() {'),

      messages ? `import { ${messages} } from 'filterform/ui';` : '',
      '',
    ].join('\n'),
  );
  // Last, and in one pass, so that nothing typed into a control is read as code.
  const [own = '', ...samples] = bodies;
  const optionLines = members(options)
    .map((member) => `    ${member},\n`)
    .join('');
  const filled = own.replace(PLACEHOLDER, (found, spread?: string) => {
    if (spread)
      return Object.entries(spread === 'props' ? props : options)
        .map(attribute)
        .join('');
    if (found.startsWith(',')) return optionLines && `, {\n${optionLines}  }`;
    return optionLines;
  });
  const sheet = `import 'filterform/ui/${preset === 'default' ? 'styles' : preset}.css';`;
  return `${[[...imports, sheet].join('\n'), filled, ...samples].map((part) => part.trim()).join('\n\n')}\n`;
}
