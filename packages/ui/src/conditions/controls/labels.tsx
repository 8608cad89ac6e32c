import { Fragment, type ReactElement, type ReactNode } from 'react';

/** "Airport › State". Where room is short, the way to the field is cut before its own name is. */
export function Labels({ labels }: { readonly labels: readonly string[] }): ReactNode {
  if (labels.length < 2) return labels[0];
  return (
    <span className="ff-path">
      <span className="ff-truncate">{labels.slice(0, -1).join(' › ')}</span>
      <span className="ff-muted"> › </span>
      <span className="ff-truncate">{labels.at(-1)}</span>
    </span>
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
