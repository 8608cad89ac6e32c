'use client';
import type { FieldName } from 'filterform';
import type { Filter, LoadState } from 'filterform/react';
import {
  createContext,
  useContext,
  useId,
  useRef,
  useState,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Button, classes } from '../primitives/button';
import { Icon } from '../primitives/icon';
import { useFollowPage } from '../primitives/page-theme';
import { useFirstToFail } from './use-first-to-fail';
import { useHoldStill } from './use-hold-still';
import { useWording } from './use-wording';

/** True inside a drawer, where facets fold. */
export const InDrawer: Context<boolean> = /* @__PURE__ */ createContext(false);

/** What every facet takes. */
export interface FacetProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Dotted for a related or inner field, with a calculation's arguments after it: `cost_in(rate: 2)`. */
  readonly field: string;
  /** Defaults to the field's. */
  readonly label?: string;
  /** Goes on the outer element. */
  readonly className?: string;
}

/** Makes the compiler check a facet's field against the filter's resource. */
export interface FacetOf<F extends Filter, Name extends string> {
  readonly filter: F;
  readonly field: FieldName<F['resource'], Name>;
}

export interface FoldingProps extends FacetProps {
  /** In a drawer, it starts folded down to its title and what is chosen. */
  readonly defaultFolded?: boolean;
}

interface NotesProps {
  readonly filter: Filter;
  readonly facet: LoadState & { readonly hasOthers: boolean; readonly approximate?: boolean };
}

/** Says that counting failed or was not exact, and that more applies to the field than the facet shows. */
export function FacetNotes({ filter, facet }: NotesProps): ReactElement {
  const { messages } = useWording(filter);
  const saysError = useFirstToFail(filter, facet.error);
  return (
    <>
      {facet.hasOthers && <div className="ff-message">{messages.hasOthers}</div>}
      {facet.approximate && (
        <div className="ff-message" data-part="approximate-counts">
          {messages.approximate}
        </div>
      )}
      {saysError && (
        <div className="ff-message" data-invalid="" role="alert">
          <Icon name="alert" />
          <span>
            {facet.error}{' '}
            <Button variant="link" onClick={facet.retry}>
              {messages.retry}
            </Button>
          </span>
        </div>
      )}
    </>
  );
}

interface SectionProps extends FoldingProps {
  readonly kind: 'list' | 'tree' | 'range';
  readonly facet: NotesProps['facet'] & {
    readonly label: string;
    readonly canClear: boolean;
    readonly clear: () => void;
  };
  /** What is chosen, shown while folded. */
  readonly summary: string;
  readonly children: ReactNode;
}

export function FacetSection(props: SectionProps): ReactElement {
  const {
    filter,
    field,
    kind,
    facet,
    label = facet.label,
    summary,
    defaultFolded = false,
    className,
    children,
  } = props;
  const { messages } = useWording(filter);
  const folds = useContext(InDrawer);
  const [wantsFolded, setFolded] = useState(defaultFolded);
  const folded = folds && wantsFolded;
  const titleId = useId();
  const section = useRef<HTMLDivElement>(null);
  useFollowPage(section);
  useHoldStill(section, facet.status === 'ready');
  const title = (
    <span id={titleId} className="ff-facet-title ff-truncate">
      {label}
    </span>
  );
  return (
    <div
      ref={section}
      className={classes('ff-root ff-facet', className)}
      role="group"
      aria-labelledby={titleId}
      tabIndex={-1}
      data-part="facet"
      data-kind={kind}
      data-field={field}
      data-state={facet.status}
      data-fetching={facet.fetching ? '' : undefined}
    >
      <div className="ff-facet-header">
        {folds ? (
          <button type="button" className="ff-facet-fold" aria-expanded={!folded} onClick={() => setFolded(!folded)}>
            {title}
            {folded && <span className="ff-muted ff-truncate">{summary}</span>}
            <Icon name={folded ? 'chevron-down' : 'chevron-up'} />
          </button>
        ) : (
          title
        )}
        {facet.canClear && !folded && (
          <Button
            variant="link"
            aria-label={messages.clearFacet(label)}
            onClick={() => {
              // The button is about to go, and focus would fall back to the top of the page.
              section.current?.focus({ preventScroll: true });
              facet.clear();
            }}
          >
            {messages.clear}
          </Button>
        )}
      </div>
      {!folded && (
        <div className="ff-facet-body">
          {children}
          <FacetNotes filter={filter} facet={facet} />
        </div>
      )}
    </div>
  );
}

/** Stands in for the rows of a list or tree that has none. */
export function NoRows({
  filter,
  status,
  text,
}: {
  readonly filter: Filter;
  readonly status: LoadState['status'];
  readonly text?: string;
}): ReactNode {
  const { messages } = useWording(filter);
  if (status === 'failed') return null;
  return status === 'loading' ? (
    <div className="ff-skeleton" role="status" aria-label={messages.loading}>
      <div />
      <div />
      <div />
    </div>
  ) : (
    <div className="ff-message" role="status">
      {text ?? messages.noValues}
    </div>
  );
}
