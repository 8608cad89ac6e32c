// A group: the sentence that says how it matches, its members, and the buttons that add more.
import { Box, Button, Stack } from '@mui/material';
import type { Quantifier } from 'filterform';
import type { GroupMatch } from 'filterform/headless';
import { useGroup, type GroupState } from 'filterform/react';
import { memo, type ReactNode } from 'react';
import { Actions } from './actions';
import { useBuilder } from './context';
import { FieldButton } from './field-picker';
import { Badges, Choice, ErrorText, Icon, Line } from './parts';
import { FormulaRow, PredicateRow } from './rows';

const MATCHES: Record<GroupMatch, string> = { all: 'all', any: 'any', none: 'none', notAll: 'not all' };
const QUANTIFIERS: Record<Quantifier, string> = { some: 'At least one', every: 'All', none: 'None' };

/** "Match [all] of", or for related records "[At least one] of [Scans] must match [all] of". */
function Sentence({ group }: { readonly group: GroupState }): ReactNode {
  const { scope, fixed } = group;
  const match = (
    <Choice
      label="Match"
      value={group.match}
      options={group.matches.map((value) => ({ value, label: MATCHES[value] }))}
      onChange={group.setMatch}
      disabled={fixed}
    />
  );
  if (!scope) return <>Match {match} of</>;
  return (
    <>
      <Choice
        label="How many"
        value={scope.quantifier}
        options={scope.quantifiers.map((value) => ({ value, label: QUANTIFIERS[value] }))}
        onChange={scope.setQuantifier}
        disabled={fixed}
      />
      of
      <Choice
        label="Related records"
        value={scope.path}
        options={scope.relationships}
        onChange={scope.setPath}
        disabled={fixed}
      />
      {group.members.length > 0 && (
        <>
          {scope.quantifier === 'every' ? 'match' : 'matches'} {match} of
        </>
      )}
    </>
  );
}

const NESTED = { p: { xs: 1, sm: 1.5 }, border: 1, borderLeft: 3, borderColor: 'divider', borderRadius: 1 };

/** Each group and row watches only itself, so with `memo` an edit renders none of its neighbours. */
export const Group = memo(function GroupBlock({ id }: { readonly id: string }): ReactNode {
  const { filter, focus } = useBuilder();
  const group = useGroup(filter, id);
  if (!group) return null;
  const name = group.scope?.label ?? (group.depth ? 'Group' : 'Filter');
  const members = group.tooDeep ? [] : group.members;
  return (
    <Stack role="group" aria-label={name} data-id={id} spacing={1.5} sx={group.depth ? NESTED : undefined}>
      <Stack direction="row" spacing={0.5} sx={{ alignItems: 'start' }}>
        <Line>
          {/* Without a scope, a negation is a part of the match: "none" or "not all". */}
          <Badges negated={group.negated && !!group.scope} enabled={group.enabled} />
          <Sentence group={group} />
        </Line>
        <Actions id={id} name={name} locked={group.locked} />
      </Stack>
      <ErrorText message={group.error?.message} />
      {members.map((member) => {
        const Member = { group: Group, predicate: PredicateRow, formula: FormulaRow }[member.kind];
        return <Member key={member.id} id={member.id} />;
      })}
      {group.canAddCondition && (
        <Box sx={{ display: 'flex', gap: 1 }}>
          <FieldButton
            id={id}
            picker={{ add: true }}
            size="small"
            aria-label="Add condition"
            startIcon={<Icon name="add" />}
          >
            Condition
          </FieldButton>
          {group.canAddGroup && (
            <Button
              size="small"
              aria-label="Add group"
              startIcon={<Icon name="add" />}
              onClick={() => focus({ id: group.addGroup().predicateId, part: 'value' })}
            >
              Group
            </Button>
          )}
        </Box>
      )}
    </Stack>
  );
});
