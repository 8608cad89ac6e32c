'use client';
import type { Ref } from '@filterform/core/expression/node';
import { resolveTarget } from '@filterform/core/form/target';
import { attempt } from '@filterform/core/result';
import type { Filter } from '@filterform/react/form/filter';
import { componentIn, useComponentState, useFilterSettings } from '@filterform/react/form/use-filter-state';
import { predicates, type Capabilities, type Field, type Group, type Json } from 'filterform';
import type { Operator, Predicate, Resource, ValueType } from 'filterform';
import { toWording, type Wording } from './wording';

export interface PredicateProps {
  readonly filter: Filter;
  /** The id of a predicate. */
  readonly id: string;
}

export interface Change {
  /** Changes the operator in the same edit. */
  readonly operator?: string;
  /** Quick successive changes that are `typing` are one undo step. */
  readonly typing?: boolean;
}

/** What an editor knows about the predicate that it edits. */
export interface Subject extends PredicateProps, Wording {
  readonly predicate: Predicate;
  readonly value: Json | undefined;
  /** The field as seen from the filter's resource, through any scopes. */
  readonly ref: Ref;
  readonly operator: Operator;
  /** The type of the value, or of each one in a list or pair. */
  readonly type: ValueType;
  readonly label: string;
  /** Set when the values are keys of related records. */
  readonly records: Resource | undefined;
  readonly locked: boolean;
  readonly capabilities: Capabilities | undefined;
  /** `undefined` deletes the value. */
  readonly set: (value: Json | undefined, change?: Change) => void;
}

interface Surroundings {
  readonly scope: string;
  readonly locked: boolean;
}

const AT_ROOT: Surroundings = { scope: '', locked: false };
const surroundingsByRoot = new WeakMap<Group, Map<string, Surroundings>>();

/** What the groups around a component mean for it. Found once for a form, however many rows ask. */
function surroundingsOf(root: Group, id: string): Surroundings {
  let found = surroundingsByRoot.get(root);
  if (!found) {
    surroundingsByRoot.set(root, (found = new Map<string, Surroundings>()));
    const waiting: [Group, Surroundings][] = [[root, AT_ROOT]];
    for (const [{ scope, locked, components }, outer] of waiting) {
      const path = [outer.scope, ...(scope?.path ?? [])].filter(Boolean).join('.');
      const inner = scope || locked ? { scope: path, locked: locked || outer.locked } : outer;
      for (const component of components) {
        if (component.kind === 'group') waiting.push([component, inner]);
        else if (inner !== AT_ROOT) found.set(component.id, inner);
      }
    }
  }
  return found.get(id) ?? AT_ROOT;
}

/** The subject is absent while the predicate has no field, or has a field or operator that does not exist. */
export function useSubject({ filter, id }: PredicateProps): [Subject | undefined, Predicate | undefined, Wording] {
  const { component, ...around } = useComponentState(filter, id, (form) => ({
    component: componentIn(filter, form, id),
    ...surroundingsOf(form.root, id),
  }));
  const { locale, context, messages, source } = useFilterSettings(filter);
  const wording = toWording(locale, context, messages);
  const predicate = component?.kind === 'predicate' ? component : undefined;
  if (predicate?.field === undefined) return [undefined, predicate, wording];

  const { resource } = filter;
  const target = around.scope ? { ...predicate, path: [...around.scope.split('.'), ...predicate.path] } : predicate;
  const found = attempt(() => resolveTarget({ resource, skipArguments: true }, target));
  const operator = resource.operators.get(predicate.operator);
  if (!found.ok || !operator?.fits(found.value.type)) return [undefined, predicate, wording];

  const ref = found.value;
  const { owner, field, steps } = ref;
  const relationship = steps.length || owner.primaryKey.join() !== field.name ? undefined : ref.path.at(-1);
  const locked = around.locked || predicate.locked;
  const subject: Subject = {
    ...wording,
    filter,
    id,
    predicate,
    value: predicate.value,
    ref,
    operator,
    type: operator.operand(ref.type),
    label: relationship?.label ?? (ref.type as Partial<Field>).label ?? field.label,
    records:
      relationship && (operator.shape === 'list' || /^(not_)?eq$|^is_not$/.test(operator.name)) ? owner : undefined,
    locked,
    capabilities: source?.capabilities,
    set(value, { operator: name, typing } = {}) {
      if (locked || !filter.getComponent(id)) return;
      filter.updatePredicate(id, name ? { operator: name, value } : { value }, {
        merge: typing ? `value ${id}` : undefined,
      });
    },
  };
  return [subject, predicate, wording];
}

/** Whether both the schema and the source allow an operator on the subject's field. */
export function allows({ filter, ref, capabilities }: Subject, operator: string | undefined): boolean {
  return predicates(filter.resource, ref.type, capabilities).some(({ name }) => name === operator);
}
