// How a finished condition looks among the rows of the field picker.
import type { OfferLine, OfferOption } from 'filterform/headless';
import type { ReactElement } from 'react';
import type { ListItem } from '../../primitives/search-list';
import type { ConditionMessages } from '../messages';
import { fieldIcon } from './field-icon';

/** The spaces are for those who hear the row. */
function Line({ joiner, quantifier, field, operator, value }: OfferLine): ReactElement {
  return (
    <span className="ff-offer-line">
      {joiner && <span className="ff-muted">{` ${joiner} `}</span>}
      {quantifier && <b>{quantifier}</b>}
      {quantifier && ' '}
      <bdi>{field.labels.join(' › ')}</bdi> <span className="ff-muted">{operator}</span>{' '}
      <b>
        <bdi>{value}</bdi>
      </b>
    </span>
  );
}

export function offerLook(option: OfferOption, text: ConditionMessages, locale: string): Partial<ListItem> {
  const { lines, searchLabel, count, merges } = option;
  const [first] = lines;
  const isSingle = lines.length === 1 && !searchLabel;
  return {
    section: first ? 'offers' : 'search',
    icon: !first ? 'search' : isSingle ? fieldIcon(first.field) : 'filter',
    label: (
      <span className="ff-offer" data-part="offer">
        {lines.map((line, index) => (
          <Line key={index} {...line} />
        ))}
        {searchLabel && <span className="ff-offer-line"> {searchLabel}</span>}
      </span>
    ),
    description: merges ? text.offerMerges : undefined,
    detail: count?.toLocaleString(locale),
  };
}
