import { stringify } from 'csv-stringify/sync';
import { fromSearchParams, readUnion, toQuery, unwrap, type Resource, type Row, type Source } from 'filterform';

type Cell = (row: Row) => unknown;

const PAGE_SIZE = 2000;

/** A union gives its member and then each member's fields; a `belongs_to` gives the related record's name. */
function columnsOf(resource: Resource): Map<string, Cell> {
  const links = [...resource.relationships.values()].filter(({ type }) => type === 'belongs_to');
  const columns = new Map<string, Cell>();
  for (const field of resource.fields.values()) {
    if (field.arguments || links.some(({ sourceAttribute }) => sourceAttribute === field.name)) continue;
    const read = (row: Row): ReturnType<typeof readUnion> => readUnion(field, row[field.name]);
    columns.set(field.label, (row) => (field.members ? read(row)?.member : row[field.name]));
    for (const { name, label } of [...(field.members?.values() ?? [])].flatMap(({ attributes }) => [
      ...(attributes?.values() ?? []),
    ])) {
      columns.set(label, (row) => (read(row)?.value as Row | undefined)?.[name]);
    }
  }
  for (const { name, label, destination } of links)
    columns.set(label, (row) => (row[name] as Row | null)?.[destination.labelField ?? 'id']);
  return columns;
}

/** A spreadsheet runs text that starts with one of these as a formula. Numbers are left alone. */
function defuse(cell: unknown): unknown {
  return typeof cell === 'string' && /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
}

/** Every row that a link's filter selects, in the link's order. Throws when the filter is invalid. */
export async function exportCsv(resource: Resource, source: Source<unknown>, link: URLSearchParams): Promise<string> {
  const query = unwrap(toQuery(fromSearchParams(resource, link)));
  const context = { now: Date.now(), timeZone: link.get('timeZone') ?? undefined };
  const computed = [...resource.fields.values()].filter((field) => field.kind !== 'attribute' && !field.arguments);
  const load = [...computed, ...[...resource.relationships.values()].filter(({ many }) => !many)].map(
    ({ name }) => name,
  );
  const columns = columnsOf(resource);
  const records: unknown[][] = [[...columns.keys()]];
  let after: string | undefined;
  do {
    const page = await source.read({ ...query, load, page: { limit: PAGE_SIZE, after } }, context);
    for (const row of page.rows as Row[]) records.push([...columns.values()].map((cell) => defuse(cell(row))));
    after = page.next;
  } while (after);
  return stringify(records, { bom: true, record_delimiter: 'windows', quoted_match: /[\r\n;]/ });
}
