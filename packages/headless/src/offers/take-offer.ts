// What taking an offer writes. It is one undo step.
import { beyondCapabilities } from '@filterform/core/internal';
import {
  createFilterStore,
  toFilterExpression,
  type Component,
  type FilterForm,
  type Group,
  type Target,
} from 'filterform';
import { comparisonText, type FieldComparison } from '../editing/comparisons';
import { positionOf, setFlags, type EditingContext } from '../editing/editing';
import { heightOf } from '../editing/groups';
import { surroundingsInside, surroundingsOf } from '../editing/surroundings';
import { targetKey } from '../fields/field-tree';
import { negativeOf, positiveOf } from '../operators/operator-choices';
import { quantified, scopePathOf, type Ground, type Offer, type OfferedCondition } from './offer';
import { mergeValues } from './sentence';

/** Where an offer goes: with `add`, at the end of the group `id`, and otherwise in the place of the condition `id`. */
export interface OfferPlace {
  readonly id: string;
  readonly add?: boolean;
}

/** What taking an offer did. */
export interface TakenOffer {
  /** The component that was written last, or the group if the offer was only a search. */
  readonly id: string;
  /** A value joined a condition that was already there. */
  readonly merged: boolean;
}

type Writer = EditingContext & Ground;

/** A condition on related records, as a scope and what stands inside it. */
function toScoped({ resource }: Ground, condition: OfferedCondition): [Group['scope'], OfferedCondition] {
  const { quantifier, operator } = quantified(resource, condition);
  if (!quantifier) return [undefined, condition];
  const path = scopePathOf(resource, condition);
  const inside = (target: Target): Target => ({ ...target, path: target.path.slice(path.length) });
  const other = condition.other && inside(condition.other);
  return [
    { path, quantifier },
    { ...condition, ...inside(condition), operator, other },
  ];
}

function addPlain({ filter }: Writer, to: string, { other, ...condition }: OfferedCondition): string {
  if (!other) return condition.field === undefined ? to : filter.addPredicate({ ...condition, to });
  const operator = condition.operator as FieldComparison['operator'];
  return filter.addFormula({ to, text: comparisonText({ left: condition, operator, right: other }) });
}

function addAlone(writer: Writer, to: string, condition: OfferedCondition): string {
  const [scope, inner] = toScoped(writer, condition);
  const scopeId = scope && writer.filter.addGroup({ to, scope });
  const id = addPlain(writer, scopeId ?? to, inner);
  return scopeId ?? id;
}

/** A component as one condition on its whole path, with the id of its predicate, if users may add a value to it. */
function openCondition(component: Component): (OfferedCondition & { readonly id: string }) | undefined {
  if (component.kind === 'formula' || component.negated || component.locked || !component.enabled) return undefined;
  if (component.kind === 'predicate') return component;
  const { scope, components } = component;
  const inner = components.length === 1 && components[0]?.kind === 'predicate' && openCondition(components[0]);
  if (!scope || !inner || scope.quantifier === 'every' || positiveOf(inner.operator)) return undefined;
  const operator = scope.quantifier === 'some' ? inner.operator : negativeOf(inner.operator);
  return operator === undefined ? undefined : { ...inner, operator, path: [...scope.path, ...inner.path] };
}

/** Adds a condition's values to a member of the group that lists values of the same field. Returns that member's id. */
function mergeInto(writer: Writer, group: Group, condition: OfferedCondition): string | undefined {
  // "Not A, or not B" is not "neither".
  if (group.operator === 'or' && positiveOf(condition.operator)) return undefined;
  for (const member of group.components) {
    const present = openCondition(member);
    const merged = present && mergeValues(writer, present, condition);
    if (!present || !merged) continue;
    const { operator, value } = member.kind === 'group' ? toScoped(writer, merged)[1] : merged;
    writer.filter.updatePredicate(present.id, { operator, value });
    return member.id;
  }
  return undefined;
}

/**
 * Conditions that one sentence puts on the same relationship are about the same record: "night taxi" is one strike.
 * A field that comes up again starts another, since one record could not have both values.
 */
function sharedScopes(writer: Writer, conditions: Offer['conditions']): (OfferedCondition[] | undefined)[] {
  const shared: OfferedCondition[][] = [];
  const pathOf = (condition: OfferedCondition): string => scopePathOf(writer.resource, condition).join();
  return conditions.map(([condition, ...others]) => {
    if (!condition || others.length || toScoped(writer, condition)[0]?.quantifier !== 'some') return undefined;
    const fits = (member: OfferedCondition): boolean =>
      pathOf(member) === pathOf(condition) && targetKey(member) !== targetKey(condition);
    const together = shared.find((members) => members.every(fits)) ?? [];
    if (!together.length) shared.push(together);
    together.push(condition);
    return together;
  });
}

function addConditions(writer: Writer, groupId: string, conditions: Offer['conditions']): TakenOffer {
  const { filter } = writer;
  const isAny = (filter.getComponent(groupId) as Group).operator === 'or';
  const to = isAny && conditions.length > 1 ? filter.addGroup({ to: groupId, operator: 'and' }) : groupId;
  // Only what was there before takes values in.
  const before = filter.getComponent(to) as Group;
  const scopes = sharedScopes(writer, conditions);
  const scopeIds = new Map<OfferedCondition[], string>();
  let merged = false;
  let id = to;
  for (const [index, alternatives] of conditions.entries()) {
    const [only] = alternatives;
    const together = scopes[index];
    if (!only || alternatives.length > 1) {
      id = isAny && to === groupId ? to : filter.addGroup({ to, operator: 'or' });
      for (const condition of alternatives) addAlone(writer, id, condition);
    } else if (together && together.length > 1) {
      const [scope, inner] = toScoped(writer, only);
      id = scopeIds.get(together) ?? filter.addGroup({ to, scope });
      scopeIds.set(together, id);
      addPlain(writer, id, inner);
    } else {
      const present = before.components.flatMap((member) => filter.getComponent(member.id) ?? []);
      const joined = mergeInto(writer, { ...before, components: present }, only);
      merged ||= joined !== undefined;
      id = joined ?? addAlone(writer, to, only);
    }
  }
  return { id, merged };
}

/** Writes an offer's conditions and search. A value for a field that the group lists already joins that condition. */
export function takeOffer(editing: EditingContext, { id, add }: OfferPlace, { conditions, search }: Offer): TakenOffer {
  const { filter } = editing;
  const replaced = add ? undefined : positionOf(filter, id);
  const group = replaced?.parent ?? (filter.getComponent(id) as Group);
  const { resource } = surroundingsInside(surroundingsOf(filter.getForm(), group.id), group);
  if (!resource) return { id, merged: false };
  return filter.batch(() => {
    // What is being replaced must not take a value in. It goes last, or an emptied group might go with it.
    if (replaced) setFlags(filter, id, { enabled: false });
    const taken = addConditions({ ...editing, resource }, group.id, conditions);
    if (search) filter.setSearch(`${filter.getForm().search} ${search}`.trim());
    if (!replaced) return taken;
    const added = (filter.getComponent(group.id) as Group).components.slice(group.components.length);
    for (const [offset, member] of added.entries())
      filter.moveComponent(member.id, { to: group.id, index: replaced.index + offset });
    filter.removeComponent(id);
    return taken;
  });
}

/** Takes an offer in a copy of the form. Undefined if that brings an error, goes beyond the source, or nests too deeply. */
export function tryOffer(
  form: FilterForm,
  { capabilities, maxDepth }: Pick<Ground, 'capabilities'> & { readonly maxDepth: number },
  place: OfferPlace,
  offer: Offer,
): TakenOffer | undefined {
  const faultsOf = (each: FilterForm): (string | undefined)[] => {
    const checked = toFilterExpression(each);
    return [...(checked.ok ? [] : checked.errors), ...beyondCapabilities(each, capabilities)].map(({ id }) => id);
  };
  const filter = createFilterStore(form);
  const taken = takeOffer({ filter, capabilities }, place, offer);
  const after = filter.getForm();
  const known = new Set(faultsOf(form));
  const isShallow = heightOf(after.root) <= Math.max(heightOf(form.root), maxDepth + 1);
  return isShallow && faultsOf(after).every((id) => known.has(id)) ? taken : undefined;
}
