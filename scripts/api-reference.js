// Writes docs/api from the package's declarations and their comments: one page for each entry.
import ts from 'typescript';

const HEADER =
  '<!-- Generated from the source. To change it, edit a comment there and run: node scripts/check-package.js --update -->';

const LEADING_COMMENTS = /^(\s|\/\/[^\n]*|\/\*.*?\*\/)*/s;

const printer = ts.createPrinter();
const textOf = (parts) => ts.displayPartsToString(parts).trim();
const isValue = (symbol) => !!(symbol.flags & ts.SymbolFlags.Value);

/** A declaration with its members' comments, and without its own. */
function signatureOf(node) {
  const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const bare = printed.replace(LEADING_COMMENTS, '').replace(/^(export )?(declare )?/, '');
  return ts.isVariableDeclaration(node) ? `const ${bare}` : bare;
}

function describe(name, symbol, checker) {
  const examples = symbol.getJsDocTags(checker).filter((tag) => tag.name === 'example');
  return {
    name,
    isValue: isValue(symbol),
    comment: textOf(symbol.getDocumentationComment(checker)),
    examples: examples.map((tag) => textOf(tag.text)),
    signature: symbol.declarations.map(signatureOf).join('\n'),
  };
}

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

function pageOf({ name, exported }) {
  const section = (title, members) =>
    members.length
      ? [
          `## ${title}`,
          ...members.flatMap((member) => [
            `### ${member.name}`,
            member.comment,
            ...member.examples.map((code) => fenced('tsx', code)),
            fenced('typescript', member.signature),
          ]),
        ]
      : [];
  const values = exported.filter((member) => member.isValue);
  const types = exported.filter((member) => !member.isValue);
  const contents = values.map((member) => `[\`${member.name}\`](#${member.name.toLowerCase()})`).join(' · ');
  const parts = [HEADER, `# \`${name}\``, contents, ...section('Values', values), ...section('Types', types)];
  return `${parts.join('\n\n')}\n`;
}

/** What each entry exports, with its comment, examples and signature. `api` is from `readApi`. */
export function describeEntries({ checker, modules }) {
  return modules.map(({ name, symbols }) => ({
    name,
    exported: [...symbols].map(([exportedAs, symbol]) => describe(exportedAs, symbol, checker)),
  }));
}

/** The reference's pages, by their paths from the repository's root. */
export function referencePages(described) {
  const fileOf = ({ name }) => `${name.split('/').at(-1)}.md`;
  const links = described.map((entry) => `- [\`${entry.name}\`](${fileOf(entry)})`).join('\n');
  const about = 'One page for each import. The examples use `order` and `orders` from the [tutorial](../tutorial.md).';
  return new Map([
    ['docs/api/README.md', `${[HEADER, '# API reference', about, links].join('\n\n')}\n`],
    ...described.map((entry) => [`docs/api/${fileOf(entry)}`, pageOf(entry)]),
  ]);
}

export function checkComments(described) {
  const bare = described.flatMap(({ name, exported }) =>
    exported.filter(({ comment }) => !comment).map((member) => `${member.name} (${name})`),
  );
  if (bare.length) throw new Error(`These are public, and need a comment to show on hover: ${bare.join(', ')}.`);
}

/**
 * An `@example` may use these, and any export, without declaring them. The engines' clients are untyped here, as they
 * are not installed; each back end's own tests compile against the real one.
 */
const GIVEN = `import { order } from '../docs-tutorial/src/schema';
import { orders } from '../docs-tutorial/src/orders';
declare const form: import('filterform').FilterForm<typeof order>;
declare const query: import('filterform').Query;
declare const id: string;
declare const file: File;
declare const kysely: import('kysely').Kysely<any>;
declare const db: any, client: any, prisma: any;
declare const source: import('filterform').Source;
declare const filter: import('filterform/react').Filter<typeof order>;`;

/** Each `@example` as a module, by a file name. Its code is in a function, so that it may hide a given name. */
export function exampleModules(described) {
  const values = described.flatMap(({ name: entry, exported }) =>
    exported.filter((member) => member.isValue).map(({ name }) => [name, entry]),
  );
  const entryOf = new Map(values.toReversed());
  const moduleOf = (code) => {
    const used = [...new Set(code.match(/\w+/g))].filter((word) => entryOf.has(word));
    const imports = used.map((name) => `import { ${name} } from '${entryOf.get(name)}';`);
    const [own, rest] = [code.match(/^import .*$/gm) ?? [], code.replaceAll(/^import .*$/gm, '')];
    return [...imports, ...own, GIVEN, `export async function example() {\n${rest}\n}`].join('\n');
  };
  const members = described.flatMap(({ exported }) => exported);
  return new Map(
    members.flatMap(({ name, examples }) =>
      examples.map((code, index) => [`${name}-${index + 1}.tsx`, moduleOf(code)]),
    ),
  );
}
