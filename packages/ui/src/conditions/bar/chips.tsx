'use client';
import type { Component } from 'filterform';
import { asCondition } from 'filterform/headless';
import { useComponentSlice, useFirstError, useGroup, usePredicate, type GroupState } from 'filterform/react';
import { memo, useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { preloadEditor } from '../../editors/lazy-editors';
import { Icon } from '../../primitives/icon';
import { lazyPart, useIdle } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { groupName } from '../actions';
import { GroupSentence } from '../controls/group-sentence';
import { flag, useRootId, useView, type MemberProps } from '../view';
import { Chip } from './chip';
import { ChipGroup } from './chip-group';
import { FormulaChip } from './formula-chip';
import { PredicateChip } from './predicate-chip';

interface Opening {
  /** Adds "Open in Builder" to the popover of a group. */
  readonly onOpenBuilder?: () => void;
}

/** A group of more conditions than this is counted, and opens to show them. */
const MOST_SPELLED_OUT = 3;

const RelatedQuestions = /* @__PURE__ */ lazyPart(async () => (await import('../deferred')).RelatedQuestions, 'idle');

const GroupPanel = /* @__PURE__ */ lazyPart(async () => (await import('../deferred-menus')).GroupPanel);

function PlainChip({ id }: MemberProps): ReactNode {
  const predicate = usePredicate(useView().filter, id);
  return predicate && <PredicateChip predicate={predicate} />;
}

/** A group can be spelled out unless it has flags of its own to show, or holds more than conditions. */
function isSimple(component: Component | undefined): boolean {
  if (component?.kind !== 'group' || component.negated || !component.enabled) return false;
  const { components } = component;
  return components.length > 0 && components.every((member) => member.kind !== 'group' || !!loneMember(member));
}

/** The predicate of a scope that holds nothing else, so that the two make one chip. */
function loneMember(component: Component | undefined): string | undefined {
  if (component?.kind !== 'group' || !component.scope?.path.length || component.negated || !component.enabled)
    return undefined;
  const [only, other] = component.components;
  const isPlain = only?.kind === 'predicate' && only.field !== undefined && !only.negated && only.enabled;
  return isPlain && !other ? only.id : undefined;
}

/** One chip for a scope around one predicate, the chips of a short group in a frame, or else a chip that opens. */
function GroupMember({ id, onOpenBuilder }: MemberProps & Opening): ReactNode {
  const { filter, focus } = useView();
  const group = useGroup(filter, id);
  const { loneId, simple, isCondition } = useComponentSlice(filter, id, (component) => ({
    loneId: loneMember(component),
    simple: isSimple(component),
    isCondition: !!asCondition(component),
  }));
  const predicate = usePredicate(filter, loneId ?? id);
  const [open, setOpen] = useState(false);
  // A group that grows under the user's hand stays spelled out.
  const [wasShort, setWasShort] = useState(false);
  if (!group) return null;
  const isShort = simple && group.members.length <= MOST_SPELLED_OUT;
  if (isShort && !wasShort && !open) setWasShort(true);
  if (!open && predicate)
    return <PredicateChip predicate={predicate} around={group} pickerId={isCondition ? id : undefined} />;
  if (!open && simple && wasShort && !group.error && !group.tooDeep)
    return <ChipGroup group={group}>{memberChips(group, onOpenBuilder)}</ChipGroup>;
  const onOpenChange = (next: boolean): void => {
    setOpen(next);
    if (!next) focus.request({ id, parts: ['field', 'match', 'quantifier'], ifLost: true });
  };
  return <GroupChip id={id} open={open} onOpenChange={onOpenChange} onOpenBuilder={onOpenBuilder} />;
}

const MemberChip = /* @__PURE__ */ memo(function MemberChip({
  kind,
  ...props
}: Pick<Component, 'id' | 'kind'> & Opening): ReactNode {
  if (kind === 'group') return <GroupMember {...props} />;
  return kind === 'formula' ? <FormulaChip id={props.id} /> : <PlainChip id={props.id} />;
});

function memberChips({ members }: GroupState, onOpenBuilder: Opening['onOpenBuilder']): ReactElement[] {
  return members.map((member) => <MemberChip key={member.id} {...member} onOpenBuilder={onOpenBuilder} />);
}

interface GroupChipProps extends MemberProps, Opening {
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
}

function GroupChip({ id, open, onOpenChange, onOpenBuilder }: GroupChipProps): ReactNode {
  const view = useView();
  const { filter, text } = view;
  const group = useGroup(filter, id);
  const error = useFirstError(filter, id);
  if (!group) return null;
  const { scope, negated, fixed } = group;
  const name = groupName(view, group);
  return (
    <Chip
      kind="group"
      id={id}
      name={name}
      error={error}
      enabled={group.active}
      locked={fixed}
      negated={negated && !!scope}
      unfinished={!group.members.length && (!scope || scope.quantifier === 'every')}
    >
      <Popover
        label={name}
        closeLabel={text.close}
        open={open}
        onOpenChange={onOpenChange}
        preload={GroupPanel.preload}
        trigger={
          <button type="button" className="ff-segment" data-part="summary" data-invalid={flag(error)}>
            <Icon name={error ? 'alert' : scope ? 'to-many' : 'group'} />
            <span className="ff-truncate">{name}</span>
          </button>
        }
      >
        <GroupPanel group={group} error={error} onOpenBuilder={onOpenBuilder}>
          {memberChips(group, onOpenBuilder)}
        </GroupPanel>
      </Popover>
    </Chip>
  );
}

/** The chips alone, with no element around them. A root that is anything but "all of these" says so first. */
export function FilterChips({ onOpenBuilder }: Opening): ReactElement {
  const { filter, listsValues } = useView();
  const group = useGroup(filter, useRootId());
  useIdle(useCallback(() => preloadEditor(listsValues), [listsValues]));
  const isPlain = group?.match === 'all' && !group.scope && group.enabled;
  return (
    <>
      {group && !isPlain && (
        <div data-id={group.id}>
          <GroupSentence group={group} />
        </div>
      )}
      {group && memberChips(group, onOpenBuilder)}
      <RelatedQuestions />
    </>
  );
}
