// The rows of a field picker at one level of the tree, with or without a search.
import { describeField, type FieldChoice, type FieldInfo } from './field-info';
import { createFieldSearch, type FoundField } from './field-search';
import {
  childrenOf,
  entryAt,
  isRelationship,
  isTaken,
  opens,
  targetInside,
  targetKey,
  wholeOf,
  type FieldEntry,
  type FieldTree,
} from './field-tree';
import { recentFields } from './recent-fields';

interface BaseOption {
  readonly key: string;
  /** From the level being shown, so a search's finds have several. */
  readonly labels: readonly string[];
  /** A search found it only by a piece of a word, by its description, or by correcting a typing mistake. */
  readonly loose?: boolean;
}

/** Picking it goes inside its `entry`. Every other kind of option has a `choice`. */
interface BranchOption extends BaseOption {
  readonly kind: 'branch';
  readonly entry: FieldEntry;
  /** For a named record or a union: the choice that goes straight to its list of values. */
  readonly shortcut: FieldChoice | undefined;
}

/** A `field` of this level, or the `whole` of the level: its record, its type, or whether it is there. */
interface EntryOption extends BaseOption {
  readonly kind: 'field' | 'whole';
  readonly entry: FieldEntry;
  readonly choice: FieldChoice;
}

interface RecentOption extends BaseOption {
  readonly kind: 'recent';
  readonly field: FieldInfo;
  readonly choice: FieldChoice;
}

/** What was typed as the `key` of a map, or a `formula` in place of any field. */
interface FreeOption extends BaseOption {
  readonly kind: 'key' | 'formula';
  readonly choice: FieldChoice;
}

/** A row that stands for a field. A `branch` is opened, and every other kind has a `choice` to make. */
export type FieldPickerOption = BranchOption | EntryOption | RecentOption | FreeOption;

/** A map that declares no attributes, whose keys must be typed. */
export function takesAnyKey({ part }: FieldEntry): boolean {
  return !isRelationship(part) && part?.type === 'map' && !part.attributes;
}

function freeWholeOf(entry: FieldEntry, tree: FieldTree): FieldChoice | undefined {
  const whole = wholeOf(entry);
  return whole && !isTaken(whole, tree) ? whole : undefined;
}

function optionOf(entry: FieldEntry, level: FieldEntry, tree: FieldTree): FieldPickerOption {
  const { part, target } = entry;
  const shared = { key: targetKey(target), labels: entry.labels.slice(level.labels.length), entry };
  if (!opens(entry, tree)) return { ...shared, kind: 'field', choice: target };
  const hasList = isRelationship(part) ? !part.many && part.destination.labelField : part?.members;
  return { ...shared, kind: 'branch', shortcut: hasList ? freeWholeOf(entry, tree) : undefined };
}

function recentOptions(tree: FieldTree): FieldPickerOption[] {
  return recentFields(tree.resource).flatMap((target): FieldPickerOption[] => {
    const field = describeField(tree.resource, target);
    if (!field.ref || isTaken(target, tree) || !entryAt(field.isRecord ? { path: target.path } : target, tree))
      return [];
    return [{ kind: 'recent', key: `recent ${targetKey(target)}`, labels: field.labels, field, choice: target }];
  });
}

function wholeOptions(level: FieldEntry, tree: FieldTree): FieldPickerOption[] {
  const choice = freeWholeOf(level, tree);
  return choice ? [{ kind: 'whole', key: 'whole', labels: level.labels.slice(-1), entry: level, choice }] : [];
}

/** Lists a level's options for any search. Keep the function while the level stays, since it holds the search's index. */
export function createPickerSearch(
  level: FieldEntry,
  tree: FieldTree,
  formulaLabel = 'Formula',
): (search: string) => FieldPickerOption[] {
  const find = createFieldSearch(level, tree);
  const offersFormula = !level.part && tree.capabilities.formulas !== false;
  // The first keys of a search find thousands of fields, and each finds the same ones again.
  const rows = new Map<FieldEntry, FieldPickerOption>();
  function rowOf({ entry, sure }: FoundField): FieldPickerOption {
    const known = rows.get(entry);
    const row = known?.loose === !sure ? known : { ...(known ?? optionOf(entry, level, tree)), loose: !sure };
    rows.set(entry, row);
    return row;
  }
  return (search) => {
    const typed = search.trim();
    if (typed && takesAnyKey(level))
      return [{ kind: 'key', key: 'key', labels: [typed], choice: targetInside(level, typed) }];
    const leading = typed ? [] : level.part ? wholeOptions(level, tree) : recentOptions(tree);
    const listed = typed
      ? find(typed).map(rowOf)
      : childrenOf(level, tree).map((entry) => optionOf(entry, level, tree));
    const options = [...leading, ...listed];
    if (offersFormula && formulaLabel.toLowerCase().includes(typed.toLowerCase()))
      options.push({ kind: 'formula', key: 'formula', labels: [formulaLabel], choice: 'formula' });
    return options;
  };
}
