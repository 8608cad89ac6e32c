import type { Relationship, Resource, Row } from 'filterform';

type Tables = Readonly<Record<string, readonly object[]>>;

/** The rows of a resource with every relationship nested in them, cycles and hidden rows included. */
export function nest(schema: Readonly<Record<string, Resource>>, tables: Tables, { name }: Resource): Row[] {
  const copies = new Map(
    Object.entries(tables).map(([table, rows]) => [table, rows.map((row): Record<string, unknown> => ({ ...row }))]),
  );
  const where = (resource: Resource, key: string, value: unknown): Row[] =>
    copies.get(resource.name)!.filter((row) => value !== null && row[key] === value);
  const related = (row: Row, link: Relationship): Row[] => {
    const key = row[link.sourceAttribute];
    const keys = link.through
      ? where(link.through, link.sourceAttributeOnJoin, key).map((join) => join[link.destinationAttributeOnJoin])
      : [key];
    return keys.flatMap((one) => where(link.destination, link.destinationAttribute, one));
  };
  for (const [table, rows] of copies) {
    for (const link of schema[table]!.relationships.values()) {
      for (const row of rows) row[link.name] = link.many ? related(row, link) : (related(row, link)[0] ?? null);
    }
  }
  return copies.get(name)!;
}
