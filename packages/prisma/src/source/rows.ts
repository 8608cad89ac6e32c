// Reads a page of rows, with the related records that cannot be asked for by key.
import type { Relationship, Row } from 'filterform';
import { refuse, type RowsRequest } from 'filterform/backend';
import type { Part, Where } from '../filter/parts';
import { canTest } from '../filter/target';
import { directRelation } from '../mapping/relations';
import { attributesOf, delegateOf, filtered, selecting, type Connection } from './connection';
import { toOrderBy } from './sorting';

/**
 * Asking by key lets the database stop at `maxRelated`. It needs the relation's two fields among the attributes,
 * which an implicit many-to-many and a compound foreign key do not have.
 */
export function nests(connection: Connection, relationship: Relationship): boolean {
  const { source, destination, sourceAttribute, destinationAttribute } = relationship;
  const relation = directRelation(connection.schema, relationship);
  if (!relation) return false;
  const key = source.fields.has(sourceAttribute) && destination.fields.get(destinationAttribute);
  const [own, other] = relation.keys ?? [];
  const isSameJoin = own === sourceAttribute && other === destinationAttribute && relationship.type !== 'many_to_many';
  return !(isSameJoin && key && canTest(connection, 'oneOf', key));
}

function selectNested(
  connection: Connection,
  { visible }: RowsRequest<Part>,
  nested: RowsRequest<Part>['nested'],
): Where {
  const selectAll = (loads: RowsRequest<Part>['nested']): Where =>
    Object.fromEntries(
      [...loads]
        .filter(([relationship]) => nests(connection, relationship))
        .map(([relationship, { related }]) => {
          const { name, destination, many } = relationship;
          const filter = filtered(connection, destination, visible(destination));
          if (filter.where && !many && !directRelation(connection.schema, relationship)?.field.isOptional)
            refuse(connection.name, `apply the base filter of "${name}" without its foreign key`);
          return [name, { ...filter, select: { ...selecting(attributesOf(destination)), ...selectAll(related) } }];
        }),
    );
  return selectAll(nested);
}

export function readRows(connection: Connection, request: RowsRequest<Part>): Promise<Row[]> {
  const { resource, where, sort, offset, limit, attributes, nested } = request;
  return delegateOf(connection, resource).findMany({
    ...filtered(connection, resource, where),
    select: { ...selecting(attributes), ...selectNested(connection, request, nested) },
    orderBy: toOrderBy(connection, resource, sort),
    skip: offset,
    ...(limit !== undefined && { take: limit }),
  });
}
