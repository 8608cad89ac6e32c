import { Fragment, type ReactElement, type ReactNode } from 'react';

/** "Airport › State". */
export function Labels({ labels }: { readonly labels: readonly string[] }): ReactNode {
  return labels.map((label, index) =>
    index ? (
      <Fragment key={index}>
        <span className="ff-muted"> › </span>
        {label}
      </Fragment>
    ) : (
      label
    ),
  );
}

export function Badge({ children }: { readonly children: ReactNode }): ReactElement {
  return <span className="ff-badge">{children}</span>;
}

/** A message template with controls in the places of its `{names}`. Each keeps its state when the template changes. */
export function fill(template: string, controls: Readonly<Record<string, ReactNode>>): ReactNode {
  return template
    .split(/\{(\w+)\}/)
    .map((piece, index) =>
      index % 2 ? (
        <Fragment key={piece}>{controls[piece]}</Fragment>
      ) : (
        piece.trim() && <span key={index}>{piece.trim()}</span>
      ),
    );
}
