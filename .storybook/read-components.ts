// Asks the compiler for each public component's comment and props, which fill the docs pages.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../scripts/run.js';
import type { ComponentDoc, PropDoc } from '../stories/kit/controls.ts';

const ENTRIES = ['packages/ui/src/index.ts', 'packages/forms/src/index.ts'].map((file) => join(root, file));

/** The workspace's compiler options, whose `paths` lead from the package's names to its sources. */
export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  return { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options, pathsBasePath: root };
}

const commentOf = (symbol: ts.Symbol, checker: ts.TypeChecker) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** The members of a union of string literals. */
function choicesOf(type: ts.Type | undefined): string[] | undefined {
  if (!type?.isUnion() || !type.types.every((member) => member.isStringLiteral())) return undefined;
  return type.types.map(({ value }) => value);
}

function readProp(prop: ts.Symbol, checker: ts.TypeChecker): PropDoc[] {
  const [declaration] = prop.declarations ?? [];
  // An element's own attributes would bury ours.
  if (!declaration || declaration.getSourceFile().fileName.includes('/node_modules/')) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(prop));
  const choices = choicesOf(type);
  return [
    {
      name: prop.name,
      description: commentOf(prop, checker),
      required: !(prop.flags & ts.SymbolFlags.Optional),
      type:
        choices?.map((choice) => `'${choice}'`).join(' | ') ?? (declaration as ts.PropertySignature).type!.getText(),
      choices,
      itemChoices: choicesOf(type.getNumberIndexType()),
    },
  ];
}

/** Every component of `filterform/ui` and `filterform/forms`, by name. */
export function readComponents(): Record<string, ComponentDoc> {
  const program = ts.createProgram(ENTRIES, { ...compilerOptions(), types: [] });
  const checker = program.getTypeChecker();
  const components: Record<string, ComponentDoc> = {};
  for (const entry of ENTRIES) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)) {
      const symbol = checker.getAliasedSymbol(exported);
      if (!/^[A-Z]/.test(exported.name) || !(symbol.flags & ts.SymbolFlags.Value)) continue;
      const parameter = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters[0];
      const props = parameter ? checker.getTypeOfSymbol(parameter).getProperties() : [];
      components[exported.name] = {
        description: commentOf(symbol, checker),
        props: props.flatMap((prop) => readProp(prop, checker)),
      };
    }
  }
  return components;
}
