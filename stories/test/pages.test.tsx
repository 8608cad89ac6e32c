// What Storybook promises of its pages: one for each component, with described props, and code that compiles.
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { describe, expect, it, vi } from 'vitest';
import { compilerOptions, readComponents } from '../../.storybook/read-components';
import manifest from '../../package.json';
import { root } from '../../scripts/run.js';
import { LANGUAGE_NAMES } from '../kit/toolbar';

const components = readComponents();
vi.stubGlobal('PUBLIC_COMPONENTS', components);

const pages = await Promise.all(
  Object.entries(import.meta.glob<any>('../{examples,components}/**/*.stories.tsx')).map(async ([fileName, load]) => {
    const { default: meta, ...stories } = await load();
    return { fileName, meta, name: meta.title.split('/').at(-1) as string, stories };
  }),
);
type Page = (typeof pages)[number];

const pageOf = (name: string) => pages.find((page) => page.name === name)!;

/** What "Copy code" gives. */
const codeOf = ({ fileName, meta }: Page, args = {}, globals = {}): string =>
  meta.parameters.docs.source.transform('', { parameters: { fileName }, args: { ...meta.args, ...args }, globals });

const AWKWARD_TEXT = `it's "a" &amp; {...props}, options) $& \\ </p>\n\${x}`;

/** Args that move every control of a page. */
function everyControl({ meta }: Page) {
  const samples = { boolean: false, number: 3, text: AWKWARD_TEXT };
  const values = Object.entries<any>(meta.argTypes).flatMap(([name, { control, options }]) => {
    const kind: string = control.type ?? control;
    if (!control || kind === 'object') return [];
    if (!options) return [[name, samples[kind as keyof typeof samples]]];
    return [[name, kind.endsWith('check') ? options.slice(1) : options.at(-1)]];
  });
  return Object.fromEntries(values);
}

/** Type-checks modules as if they were files of this workspace, in one run. */
function typeErrors(modules: Record<string, string>): string[] {
  const files = new Map(Object.entries(modules).map(([name, code]) => [`${root}stories/${name}.tsx`, code]));
  // The strict settings of a new Vite app.
  const options = { ...compilerOptions(), types: ['vite/client'], noUnusedLocals: true, noUnusedParameters: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${path.split('/').at(-1)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}

describe('each public component', () => {
  it('has a page whose code shows it', () => {
    expect(Object.keys(components)).toEqual(expect.arrayContaining(['FilterBar', 'ValueInput', 'AutoForm']));
    const missing = Object.keys(components).filter(
      (name) => !pageOf(name) || !codeOf(pageOf(name)).includes(`<${name}`),
    );
    expect(missing).toEqual([]);
  });

  it('has a comment, and so has each of its props', () => {
    const bare = Object.entries(components).flatMap(([name, { description, props }]) => [
      ...(description ? [] : [name]),
      ...props.filter((prop) => !prop.description).map((prop) => `${name}.${prop.name}`),
    ]);
    expect(bare).toEqual([]);
  });

  it('lists the props that it inherits, and not those of its element', () => {
    const { argTypes } = pageOf('FilterBar').meta;
    expect(argTypes).toMatchObject({ filter: { control: false }, maxDepth: { control: { type: 'number' } } });
    expect(argTypes).not.toHaveProperty('onClick');
  });
});

describe('the code to copy', () => {
  const snippets: Record<string, string> = {};
  for (const page of pages) {
    for (const [story, { args }] of Object.entries<any>(page.stories))
      snippets[`${page.name}.${story}`] = codeOf(page, args);
    snippets[`${page.name}.moved`] = codeOf(page, everyControl(page), { language: 'ar', preset: 'shadcn' });
  }

  it('imports only the package’s entries and its peers', () => {
    const entries = Object.keys(manifest.exports).map((entry) => entry.replace('.', manifest.name));
    const allowed = [...entries, ...Object.keys(manifest.peerDependencies)];
    const imported = Object.values(snippets).flatMap((code) => ts.preProcessFile(code).importedFiles);
    expect(imported.map(({ fileName }) => fileName).filter((name) => !allowed.includes(name))).toEqual([]);
  });

  it('compiles, as each story starts and with every control moved', () => {
    const broken = codeOf(pageOf('FilterBar'), { maxDepth: 'deep' });
    expect(typeErrors({ ...snippets, broken })).toEqual([
      "broken.tsx: Type 'string' is not assignable to type 'number'.",
    ]);
  });

  it('holds the value of every control', () => {
    const unused = pages.flatMap((page) =>
      Object.entries(everyControl(page))
        .filter(([name, value]) => codeOf(page, { [name]: value }) === codeOf(page, { [name]: undefined }))
        .map(([name]) => `${page.name}.${name}`),
    );
    expect(unused).toEqual([]);
  });

  it('keeps what was typed into a control as text', () => {
    const code = codeOf(pageOf('FilterInput'), { placeholder: AWKWARD_TEXT, defaultValue: AWKWARD_TEXT });
    expect(code).toContain(`placeholder={${JSON.stringify(AWKWARD_TEXT)}}`);
    expect(code).toContain(`defaultValue: ${JSON.stringify(AWKWARD_TEXT)},`);
  });

  it('follows the toolbar', () => {
    const code = codeOf(pageOf('FilterBar'), {}, { language: 'de', preset: 'mui' });
    expect(code).toContain("import 'filterform/ui/mui.css';");
    expect(code).toContain("locale: 'de',\n    messages: germanMessages,");
  });
});

describe('a story', () => {
  const html = ({ meta }: Page, args = {}, language = 'en') =>
    renderToString(meta.render({ ...meta.args, ...args }, { globals: { language } }));

  it.each(pages)('of $name renders, and starts from a valid filter unless it is about mistakes', (page) => {
    for (const [name, { args }] of Object.entries<any>(page.stories)) {
      expect(html(page, args).includes('data-invalid'), name).toBe(['States', 'WithAMistake'].includes(name));
    }
  });

  it('has its fields and wording in each language', () => {
    for (const language of Object.keys(LANGUAGE_NAMES)) {
      const shown = html(pageOf('Dashboard'), {}, language);
      expect(shown).toContain(`lang="${language}" dir="${language === 'ar' ? 'rtl' : 'ltr'}"`);
      for (const english of ['>Paid<', '>Customer', '>Builder<'])
        expect(shown.includes(english)).toBe(language === 'en');
    }
  });
});
