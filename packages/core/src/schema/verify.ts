// The checks that need the whole schema linked: its text, the names in it, and circles among its definitions.

import { crossesMany, readsOf, type Node } from '../expression/node';
import { aggregatePath, destinationOf, resolveName } from '../expression/reference';
import { readCalculation, readSchemaCondition } from '../expression/schema-text';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { parseSort } from '../syntax/sort-text';
import { areComparable, isText } from '../values/families';
import { checkAt, refuseSchema } from './mistakes';

/** A field's definition, or a resource's base filter. */
type Dependency = Field | Resource;

/** The resources whose base filters apply along a path. */
const reached = (path: readonly Relationship[]): Dependency[] =>
  path.flatMap(({ destination, through }) => (through ? [destination, through] : [destination]));

function dependenciesOf(node: Node): Dependency[] {
  return readsOf(node).flatMap((read) =>
    read.kind === 'ref'
      ? [...reached(read.path), read.field]
      : [...reached([...read.from, ...read.path]), ...(read.condition ? dependenciesOf(read.condition) : [])],
  );
}

/** Checks a calculation or aggregate, and gives the definitions that computing it needs. */
function verifyComputed(resource: Resource, field: Field): Dependency[] {
  const { expression, field: source, filter, sort = '' } = field.definition;
  if (field.kind === 'calculation' && expression !== undefined) {
    const node = readCalculation(resource, field);
    if (crossesMany(node)) {
      refuseSchema(`${resource.name}.${field.name}`, 'a to-many path gives many values. Use exists or an aggregate.');
    }
    return dependenciesOf(node);
  }
  const path = field.kind === 'aggregate' ? aggregatePath(resource, field.definition) : [];
  if (!path.length) return [];
  const lookup = { resource: destinationOf(resource, path), trusted: true };
  const nodes: Node[] = parseSort(sort).map((sorter) => resolveName(lookup, sorter.field, sorter.arguments));
  if (source !== undefined) nodes.push(resolveName(lookup, source));
  if (filter !== undefined) nodes.push(readSchemaCondition(lookup.resource, filter));
  return [...reached(path), ...nodes.flatMap(dependenciesOf)];
}

function verifyExposed(resource: Resource, type: ValueType): void {
  for (const part of (type.members ?? type.attributes)?.values() ?? []) {
    const { exposedAs } = part.definition;
    const target = exposedAs === undefined ? part : resource.fields.get(exposedAs);
    if (!target?.public && exposedAs !== undefined)
      refuseSchema(`${resource.name}.${part.name}`, `"exposedAs" must name a public field.`);
    if (target && !areComparable(part, target))
      refuseSchema(`${resource.name}.${part.name}`, `"${target.name}" is not of this type.`);
    verifyExposed(resource, part);
  }
}

/** Checks every piece of text and every name in a linked schema, and that no definition needs itself. */
export function verifySchema(resources: readonly Resource[]): void {
  const uses = new Map<Dependency, readonly [place: string, parts: Dependency[]]>();
  for (const resource of resources) {
    const { baseFilter, search = [], labelField } = resource.definition;
    const lookup = { resource, trusted: true };
    for (const name of search) {
      const { type } = checkAt(`${resource.name}.search`, () => resolveName(lookup, name));
      if (!isText(type) && !type.values) refuseSchema(`${resource.name}.search`, `"${name}" is not text.`);
    }
    if (labelField !== undefined) checkAt(`${resource.name}.labelField`, () => resolveName(lookup, labelField));
    if (baseFilter !== undefined) {
      const place = `${resource.name}.baseFilter`;
      uses.set(resource, [place, checkAt(place, () => dependenciesOf(readSchemaCondition(resource, baseFilter)))]);
    }
    for (const field of resource.fields.values()) {
      const place = `${resource.name}.${field.kind}s.${field.name}`;
      verifyExposed(resource, field);
      if (field.kind !== 'attribute') uses.set(field, [place, checkAt(place, () => verifyComputed(resource, field))]);
    }
  }
  const visit = (part: Dependency, trail: readonly string[]): void => {
    const [place, parts] = uses.get(part) ?? [];
    if (!place || !parts) return;
    if (trail.includes(place)) refuseSchema(place, `it depends on itself: ${[...trail, place].join(' -> ')}.`);
    for (const used of parts) visit(used, [...trail, place]);
    // Known to be free of circles, it need not be visited again.
    uses.delete(part);
  };
  for (const part of [...uses.keys()]) visit(part, []);
}
