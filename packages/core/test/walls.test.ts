import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

// The repository's own configuration, without the rules that need the whole program's types.
const eslint = new ESLint({
  overrideConfig: typescript.configs.disableTypeChecked as ESLint.Options['overrideConfig'],
});

async function rulesBrokenBy(file: string, imported: string) {
  const [result] = await eslint.lintText(`export * from '${imported}';\n`, { filePath: `packages/${file}` });
  return result?.messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['a deep import by name', 'react/src/new.ts', '@filterform/core/form/tree', 'no-restricted-imports'],
  ['a deep import by path', 'react/src/new.ts', '../../core/src/form/tree', 'no-restricted-imports'],
  ['a package that is above', 'headless/src/new.ts', 'filterform/react', 'no-restricted-imports'],
  ['an import up the ladder', 'core/src/describe/new.ts', '../backend/plan', 'folders/ladder'],
  ['a circle between folders', 'ui/src/primitives/new.ts', '../editors/subject', 'folders/no-circles'],
])('the linter refuses %s', async (_, file, imported, rule) => {
  expect(await rulesBrokenBy(file, imported)).toContain(rule);
});

test.each([
  ['react/src/new.ts', '@filterform/core/internal'],
  ['core/src/backend/new.ts', '../form/tree'],
  ['ui/src/editors/new.ts', '../primitives/button'],
])('%s may import %s', async (file, imported) => {
  expect(await rulesBrokenBy(file, imported)).toEqual([]);
});
