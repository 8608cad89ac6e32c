import type { Kysely, TableNode } from 'kysely';
import type { Connection } from './connection';

/**
 * The schema that `withSchema` chose, if any. That is one of Kysely's plugins, which cannot see inside SQL text, and
 * ignoring it would read another tenant's tables. So it is asked where it would put a table.
 */
export function namespaceOf<Tables>(kysely: Connection<Tables>): string | undefined {
  const probe = (kysely as unknown as Kysely<{ probe: object }>).selectFrom('probe').selectAll();
  const [from] = probe.toOperationNode().from?.froms ?? [];
  return from?.kind === 'TableNode' ? (from as TableNode).table.schema?.name : undefined;
}

/** A table's schema, if it has one, and its name. */
export function tableParts(table: string, namespace: string | undefined): string[] {
  return namespace === undefined || table.includes('.') ? table.split('.') : [namespace, table];
}
