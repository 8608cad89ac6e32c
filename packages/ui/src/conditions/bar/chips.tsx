'use client';
import { checkForm } from '@filterform/core/form/check';
import { flatten } from '@filterform/core/form/tree';
import type { Group } from 'filterform';
import { useComponent, useComponentError, useFilterState } from 'filterform/react';
import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../primitives/button';
import { Icon } from '../../primitives/icon';
import { useIdle } from '../../primitives/lazy-part';
import { Popover } from '../../primitives/popover';
import { groupName, setFlags } from '../actions';
import { ErrorLine } from '../controls/formula-input';
import { GroupSentence } from '../controls/group-sentence';
import { solePredicate } from '../model/choose';
import { matchOf, membersOf, type GroupShape } from '../model/groups';
import { flag, useGroup, useRoot, useView, type MemberProps, type Place } from '../view';
import { AddField } from './add-filter';
import { Chip } from './chip';
import { FormulaChip } from './formula-chip';
import { PredicateChip, preloadValueEditor } from './predicate-chip';

interface Opening {
  /** Adds "Open in Builder" to the popover of a group. */
  readonly onOpenBuilder?: () => void;
}

const MemberChip = /* @__PURE__ */ memo(function MemberChip({
  id,
  place,
  onOpenBuilder,
}: MemberProps & Opening): ReactNode {
  const component = useComponent(useView().filter, id);
  if (!component) return null;
  if (component.kind === 'formula') return <FormulaChip formula={component} place={place} />;
  if (component.kind === 'predicate') return <PredicateChip predicate={component} place={place} />;
  return <GroupOrSole component={component} place={place} onOpenBuilder={onOpenBuilder} />;
});

function members(group: GroupShape, place: Place, onOpenBuilder: Opening['onOpenBuilder']): ReactNode {
  return membersOf(group).map(([, id]) => <MemberChip key={id} id={id} place={place} onOpenBuilder={onOpenBuilder} />);
}

/** A scope with one condition reads as a plain chip, but not while its popover is in use. */
function GroupOrSole({
  component,
  place,
  onOpenBuilder,
}: { readonly component: Group; readonly place: Place } & Opening): ReactNode {
  const [open, setOpen] = useState(false);
  const { focus } = useView();
  const sole = solePredicate(component);
  if (sole && !open) return <PredicateChip predicate={sole} scope={component} place={place} />;
  const onOpenChange = (next: boolean): void => {
    setOpen(next);
    if (sole) focus.request({ id: sole.id, parts: ['field'] });
  };
  return (
    <GroupChip
      component={component}
      place={place}
      open={open}
      onOpenChange={onOpenChange}
      onOpenBuilder={onOpenBuilder}
    />
  );
}

interface GroupChipProps extends Opening {
  readonly component: Group;
  readonly place: Place;
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
}

function GroupChip({ component, place, open, onOpenChange, onOpenBuilder }: GroupChipProps): ReactNode {
  const view = useView();
  const { filter, text } = view;
  const { id, scope, negated } = component;
  const [group, inside] = useGroup({ id, place });
  const faulty = useFilterState(filter, (form) => {
    const invalid = new Set(checkForm(form).errors.flatMap((error) => (error.unfinished ? [] : error.id)));
    return (invalid.size ? flatten(component).find((part) => invalid.has(part.id))?.id : undefined) ?? id;
  });
  const error = useComponentError(filter, faulty);
  if (!group) return null;
  const name = groupName(view, group, place.resource);
  const fixed = place.locked || group.pinned;
  return (
    <Chip
      kind="group"
      id={id}
      name={name}
      error={error}
      enabled={inside.enabled}
      locked={fixed}
      negated={negated && !!scope}
      unfinished={!group.count && (!scope || scope.quantifier === 'every')}
    >
      <Popover
        label={name}
        closeLabel={text.close}
        open={open}
        onOpenChange={onOpenChange}
        trigger={
          <button type="button" className="ff-segment" data-part="summary" data-invalid={flag(error)}>
            <Icon name={error ? 'alert' : scope ? 'to-many' : 'group'} />
            <span className="ff-truncate">{name}</span>
          </button>
        }
      >
        <div className="ff-group-panel" data-id={id}>
          <div className="ff-group-panel-body">
            <GroupSentence group={group} place={place} />
            {error && <ErrorLine error={error} />}
            {members(group, inside, onOpenBuilder)}
          </div>
          <div className="ff-popover-footer">
            {!inside.locked && inside.resource && (
              <AddField
                to={id}
                place={inside}
                trigger={
                  <Button variant="ghost" icon="plus" data-part="add-predicate" aria-label={text.addCondition}>
                    {text.condition}
                  </Button>
                }
              />
            )}
            {scope && negated && !fixed && (
              <Button variant="ghost" onClick={() => setFlags(view, group, { negated: false })}>
                {text.removeNot}
              </Button>
            )}
            {onOpenBuilder && (
              <Button variant="link" onClick={onOpenBuilder}>
                {text.openInBuilder}
              </Button>
            )}
          </div>
        </div>
      </Popover>
    </Chip>
  );
}

/** The chips alone, with no element around them. A root that is anything but "all of these" says so first. */
export function FilterChips({ onOpenBuilder }: Opening): ReactElement {
  const root = useRoot();
  const [group, inside] = useGroup(root);
  useIdle(preloadValueEditor);
  const isPlain = group && matchOf(group) === 'all' && !group.scope && group.enabled;
  return (
    <>
      {group && !isPlain && (
        <div data-id={group.id}>
          <GroupSentence group={group} place={root.place} />
        </div>
      )}
      {group && members(group, inside, onOpenBuilder)}
    </>
  );
}
