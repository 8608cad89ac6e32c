'use client';
import { own, refName } from '@filterform/core/internal';
import type { Json, Operator, ValueType } from 'filterform';
import type { ValueChange } from 'filterform/headless';
import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { Guard } from '../primitives/failure';
import type { Subject } from './subject';

/** What a renderer of your own is given, to show a value in a chip. */
export interface ValueRendererProps {
  /** As stored, so it may be invalid. A list or a pair is an array. */
  readonly value: Json;
  readonly operator: Operator;
  /** The type of the value, or of each one in a list or pair. */
  readonly type: ValueType;
  /** The field's label. */
  readonly label: string;
  readonly locale: string;
}

/** What an editor of your own is given. */
export interface CustomEditorProps extends Omit<ValueRendererProps, 'value'> {
  readonly value: Json | undefined;
  /** `undefined` clears the value, which leaves the condition unfinished. */
  readonly onChange: (value: Json | undefined, change?: ValueChange) => void;
  /** Closes the popover. Absent in a builder row, where the editor is in place. */
  readonly onDone?: () => void;
}

/** The first match wins: a dotted field name from the filter's resource, then an operator, then a type. */
export interface ByTarget<Props> {
  readonly fields?: Readonly<Record<string, (props: Props) => ReactNode>>;
  readonly operators?: Readonly<Record<string, (props: Props) => ReactNode>>;
  readonly types?: Readonly<Record<string, (props: Props) => ReactNode>>;
}

/** Editors and renderers of your own, by field or by type. */
export interface CustomValueProps {
  /** Replace value editors. They may use hooks, and may be written inline. */
  readonly editors?: ByTarget<CustomEditorProps>;
  /** Replace the text of a value on a chip. */
  readonly renderers?: ByTarget<ValueRendererProps>;
}

const CustomContext = /* @__PURE__ */ createContext<CustomValueProps>({});

/** Gives custom editors and renderers to every filter component inside it. */
export function CustomValues(
  props: CustomValueProps & {
    /** The filter components that should use them. */
    readonly children: ReactNode;
  },
): ReactElement {
  const outer = useContext(CustomContext);
  const { editors = outer.editors, renderers = outer.renderers } = props;
  const value = useMemo(() => ({ editors, renderers }), [editors, renderers]);
  return <CustomContext.Provider value={value}>{props.children}</CustomContext.Provider>;
}

/**
 * A function written inline is a new one on each render, and as a component it would be remounted and lose focus.
 * Called from here, its state belongs to this component, which lasts as long as the same entry matches.
 */
function Call<Props>({
  render,
  props,
}: {
  readonly render: (props: Props) => ReactNode;
  readonly props: Props;
}): ReactNode {
  return render(props);
}

function match<Props>(
  table: ByTarget<Props>,
  { ref, operator, type }: Subject,
  props: Props,
  fallback?: () => ReactNode,
): ReactElement | undefined {
  const names = { fields: refName(ref), operators: operator.name, types: type.type };
  for (const by of ['fields', 'operators', 'types'] as const) {
    const render = own(table[by], names[by]);
    if (render)
      return (
        <Guard key={`${by} ${names[by]}`} fallback={fallback}>
          <Call render={render} props={props} />
        </Guard>
      );
  }
  return undefined;
}

export function useCustomEditor(subject: Subject | undefined, onDone?: () => void): ReactElement | undefined {
  const { editors } = useContext(CustomContext);
  if (!editors || !subject || subject.locked || subject.operator.shape === 'flag') return undefined;
  const { value, operator, type, label, locale, set } = subject;
  return match(editors, subject, { value, operator, type, label, locale, onChange: set, onDone });
}

/** Where the renderer throws, `plain` draws the value. */
export function useCustomRenderer(
  subject: Subject | undefined,
  plain: (subject: Subject) => ReactNode,
): ReactElement | undefined {
  const { renderers } = useContext(CustomContext);
  if (!renderers || subject?.value === undefined || subject.operator.shape === 'flag') return undefined;
  const { value, operator, type, label, locale } = subject;
  return match(renderers, subject, { value, operator, type, label, locale }, () => plain(subject));
}
