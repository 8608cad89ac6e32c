import type { ReactElement, ReactNode } from 'react';
import { Icon } from './icon';

export interface ListNoticeProps {
  readonly title: string;
  readonly hint?: string;
  readonly failed?: boolean;
  /** The way out: a button such as Retry or Clear search. */
  readonly children?: ReactNode;
}

/** What a list shows when it is empty, or has failed to load. */
export function ListNotice({ title, hint, failed, children }: ListNoticeProps): ReactElement {
  return (
    <div className="ff-notice" data-failed={failed ? '' : undefined}>
      <div role={failed ? 'alert' : 'status'}>
        <div className="ff-notice-title">
          {failed && <Icon name="alert" />}
          {title}
        </div>
        {hint && <div className="ff-notice-hint">{hint}</div>}
      </div>
      {children}
    </div>
  );
}

/** Stands in for rows that are loading. */
export function ListSkeleton({ label }: { readonly label: string }): ReactElement {
  return (
    <div role="status">
      <div className="ff-skeleton">
        <div />
        <div />
        <div />
      </div>
      <div className="ff-list-note">{label}</div>
    </div>
  );
}
