// Compiles every entry with TypeScript 5.0, under the older resolutions and with `skipLibCheck` off.
// Only our own declarations are judged: some peers need a newer TypeScript for theirs.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript-5.0';

const { exports } = JSON.parse(readFileSync('node_modules/filterform/package.json', 'utf8'));
const imports = Object.keys(exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `filterform${subpath.slice(1)}`)
  .map((name, index) => (name.endsWith('.css') ? `import '${name}';` : `export * as entry${index} from '${name}';`));

const PROGRAM = `${imports.join('\n')}
import { addPredicate, createFilterForm, defineSchema, setSort } from 'filterform';
const form = createFilterForm(defineSchema({ order: { attributes: { id: 'integer', total: 'decimal' } } }).order);
setSort(addPredicate(form, { field: 'total', operator: 'gt', value: 1 }), '-total');
// @ts-expect-error: there is no such field
setSort(form, '-totl');
`;

const SETTINGS = [
  { files: ['old.ts'], module: 'commonjs', moduleResolution: 'node10' },
  { files: ['old.cts', 'old.mts'], module: 'node16', moduleResolution: 'node16' },
];

for (const { files, ...settings } of SETTINGS) {
  for (const file of files) writeFileSync(file, PROGRAM);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...settings, target: 'es2020', strict: true, types: [] },
    '.',
  );
  const program = ts.createProgram(files, options);
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => files.includes(fileName) || fileName.includes('node_modules/filterform/dist/'))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  const report = ts.formatDiagnostics(errors, ts.createCompilerHost(options));
  assert.ok(!report, `With TypeScript ${ts.version} and ${settings.moduleResolution}:\n${report}`);
}
