'use client';
import { own } from '@filterform/core/internal';
import { memo, useContext, type NamedExoticComponent, type ReactElement, type ReactNode } from 'react';
import { RenderersContext } from '../form-setup';
import type { Parts, Shape } from '../model/shape';
import { ListField } from './list-field';
import { RecordField } from './record-field';
import { RelatedField } from './related-field';
import { UnionField } from './union-field';
import { ValueField } from './value-field';

export interface FieldProps<S = Shape> {
  readonly name: string;
  readonly shape: S;
  /** Inside a list, whose item already has a heading and a remove button. */
  readonly isItem?: boolean;
}

/** Memoised, so that a change in one input draws no other. */
export const ShapeField: NamedExoticComponent<FieldProps> = /* @__PURE__ */ memo(function ShapeField({
  name,
  shape,
  isItem,
}: FieldProps): ReactNode {
  const renderers = useContext(RenderersContext);
  const render = own(renderers, name) ?? own(renderers, name.replace(/(?<=\.)\d+(?=\.|$)/g, '*'));
  if (render) return render({ name, label: shape.label });
  switch (shape.kind) {
    case 'value':
      return <ValueField name={name} shape={shape} />;
    case 'record':
      return <RecordField name={name} shape={shape} isItem={isItem} />;
    case 'union':
      return <UnionField name={name} shape={shape} isItem={isItem} />;
    case 'list':
      return <ListField name={name} shape={shape} />;
    case 'related':
      return <RelatedField name={name} shape={shape} isItem={isItem} />;
  }
});

export function PartFields({ name, parts }: { readonly name?: string; readonly parts: Parts }): ReactElement {
  return (
    <div className="ff-form-fields">
      {[...parts].map(([key, shape]) => (
        <ShapeField key={key} name={name ? `${name}.${key}` : key} shape={shape} />
      ))}
    </div>
  );
}
