// What a source tells the interface to offer: what both its transport and its server can run.

import type { Capabilities, Resource } from 'filterform';
import { metaOf } from '../spelling/meta';

/** Every resource that a filter on `root` can reach. */
export function reachable(root: Resource): Set<Resource> {
  const found = new Set([root]);
  for (const { relationships } of found) for (const { destination } of relationships.values()) found.add(destination);
  return found;
}

/** The server's own names for its operators: those given, else those of an imported schema, else AshPostgres's. */
export function serverOperators(resource: Resource, given?: readonly string[]): readonly string[] {
  const all = [...resource.operators.values()];
  const imported = [...reachable(resource)].flatMap(({ fields }) =>
    [...fields.values()].flatMap((field) => metaOf(field).serverOperators ?? []),
  );
  const builtIn = all.flatMap(({ name, derived, custom }) => (derived || custom ? [] : [name]));
  const custom = all.flatMap((operator) => operator.custom?.ash ?? []);
  return given ?? [...new Set([...(imported.length ? imported : builtIn), ...custom])];
}

/** `transport.operatorsByType` lists what the transport could say; the server may have less. */
export function toCapabilities(resource: Resource, server: readonly string[], transport: Capabilities): Capabilities {
  const runnable = [...resource.operators.values()].filter(({ name, custom }) => server.includes(custom?.ash ?? name));
  const operators = runnable.map(({ name }) => name);
  const byType = Object.entries(transport.operatorsByType ?? {}).map(
    ([type, names]) => [type, names.filter((name) => operators.includes(name))] as const,
  );
  return {
    ...transport,
    operators,
    operatorsByType: Object.fromEntries(byType),
    scopes: ['some'],
    formulas: false,
    relatedSort: false,
    bestMatch: false,
  };
}
