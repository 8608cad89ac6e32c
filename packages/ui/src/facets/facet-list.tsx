'use client';
import { optionMatchesSearch } from 'filterform/headless';
import { useFacet, type FacetOption, type FacetOptions, type FacetState, type Filter } from 'filterform/react';
import { useId, type ReactElement, type ReactNode } from 'react';
import { Button } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { keepFromSubmitting } from '../primitives/keys';
import { FacetRow } from './facet-row';
import { FacetSearch } from './facet-search';
import { FacetSection, NoRows, type FoldingProps, type FacetOf } from './facet-section';
import { Highlight } from './highlight';
import { briefList, useWording, type Wording } from './use-wording';

/** The props of `FacetList`. */
export interface FacetListProps extends FoldingProps, FacetOptions {
  /** By default there is a search box when there are more values than are shown at first. */
  readonly searchable?: boolean;
  /** What the values are, for the search box: "Search 24 languages". */
  readonly pluralLabel?: string;
  /** Offers to exclude each value. Defaults to true for checkboxes. */
  readonly excludable?: boolean;
  /** Replaces an option's text. */
  readonly renderLabel?: (option: FacetOption) => ReactNode;
}

/** "Match any / all", once there are two values for it to make a difference. */
function MatchChoice({ facet, messages }: Pick<Wording, 'messages'> & { readonly facet: FacetState }): ReactNode {
  const name = useId();
  const included = facet.chosen.filter(({ state, locked }) => state === 'included' && !locked);
  if (!facet.match || included.some(({ value }) => value === null) || (included.length < 2 && facet.match === 'any'))
    return null;
  return (
    <div className="ff-facet-match" role="radiogroup" aria-labelledby={name} data-part="facet-match">
      <span id={name}>{messages.match}</span>
      {(['any', 'all'] as const).map((match) => (
        <label key={match}>
          <input
            type="radio"
            name={name}
            form="ff-no-form"
            checked={facet.match === match}
            onChange={() => facet.setMatch(match)}
            onKeyDown={keepFromSubmitting}
          />
          {match === 'any' ? messages.matchAny : messages.matchAll}
        </label>
      ))}
    </div>
  );
}

/**
 * A field's values with their counts, as checkboxes, or as radios with `multiple={false}`.
 *
 * @example
 * <FacetList filter={filter} field="customer.city" limit={5} />;
 */
export function FacetList<F extends Filter, Name extends string = string>(
  props: FacetListProps & FacetOf<F, Name>,
): ReactElement {
  const { filter, field, pluralLabel, renderLabel } = props;
  const facet = useFacet<Filter>(filter, field, props);
  const { messages, countText } = useWording(filter);
  const { options, chosen, search, total, canShowMore, canShowLess } = facet;
  const {
    label = facet.label,
    excludable = facet.multiple,
    searchable = canShowMore || canShowLess || !!search,
  } = props;
  const name = useId();
  // Radios cannot show two values that were chosen elsewhere.
  const isRadio = !facet.multiple && chosen.filter(({ state }) => state === 'included').length < 2;
  const summary = briefList(
    chosen.map((option) => (option.state === 'excluded' ? messages.not(option.label) : option.label)),
  );
  const found = options.some((option) => optionMatchesSearch(option, search));

  const row = (option: FacetOption): ReactElement => {
    const { key, value, state, count, locked } = option;
    const disabled = locked || (state === 'off' && count === 0);
    return (
      <li key={key} data-part="facet-option" data-state={state} title={locked ? messages.locked : undefined}>
        <FacetRow
          checked={state === 'excluded' ? state : state === 'included'}
          radioGroup={isRadio && state !== 'excluded' ? name : undefined}
          disabled={disabled}
          onToggle={() => facet.toggle(value)}
          detail={state === 'excluded' ? messages.excluded : countText(count)}
        >
          {renderLabel ? renderLabel(option) : <Highlight text={option.label} search={search} />}
        </FacetRow>
        {excludable && facet.canExclude && state === 'off' && !disabled && (
          <Button
            className="ff-facet-exclude"
            icon="not"
            aria-label={messages.excludeValue(option.label)}
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.querySelector('input')?.focus();
              facet.exclude(value);
            }}
          >
            <span>{messages.exclude}</span>
          </Button>
        )}
      </li>
    );
  };

  return (
    <FacetSection {...props} kind="list" facet={facet} summary={summary}>
      {searchable && (
        <FacetSearch
          facet={facet}
          label={messages.search(pluralLabel ?? label)}
          placeholder={
            pluralLabel && total && total > 1 ? messages.searchAmong(countText(total), pluralLabel) : undefined
          }
        />
      )}
      {options.length > 0 && (
        <ul
          className="ff-facet-options"
          onPointerEnter={facet.hold}
          onFocus={facet.hold}
          onPointerLeave={({ currentTarget }) => currentTarget.querySelector(':focus-visible') ?? facet.release()}
          onBlur={({ currentTarget, relatedTarget }) => {
            if (!currentTarget.contains(relatedTarget) && !currentTarget.matches(':hover')) facet.release();
          }}
        >
          {options.map(row)}
        </ul>
      )}
      {!found && !(search && facet.fetching) && (
        <NoRows filter={filter} status={facet.status} text={search ? messages.noMatches(search) : undefined} />
      )}
      {(canShowMore || canShowLess) && (
        <div className="ff-facet-more">
          {/* One button is both, so that focus stays on it when the last values have been shown. */}
          <Button variant="link" onClick={canShowMore ? facet.showMore : facet.showLess}>
            {canShowMore ? messages.showMore : messages.showLess}
            <Icon name={canShowMore ? 'chevron-down' : 'chevron-up'} />
          </Button>
          {canShowMore && canShowLess && (
            <Button
              variant="link"
              onClick={({ currentTarget }) => {
                currentTarget.parentElement?.querySelector('button')?.focus();
                facet.showLess();
              }}
            >
              {messages.showLess}
              <Icon name="chevron-up" />
            </Button>
          )}
        </div>
      )}
      <MatchChoice facet={facet} messages={messages} />
    </FacetSection>
  );
}
