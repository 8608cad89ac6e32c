'use client';
import type { Context, Source } from 'filterform';
import type { MessageOverrides } from 'filterform/react';
import { createContext, useContext, type Context as ReactContext, type ReactNode } from 'react';
import type { Control, FieldValues, UseFieldArrayReturn } from 'react-hook-form';
import type { ShapeOf } from './model/shape';

/** What the fields of one form share. Its identity changes only with the form's options. */
export interface FormSetup {
  readonly shape: ShapeOf<'record'>;
  readonly control: Control<FieldValues, unknown, unknown>;
  readonly getValues: () => FieldValues;
  readonly edits: NestedEdits;
  /** The mounted lists by path. A list that is on show must be changed through its own field array. */
  readonly lists: Map<string, UseFieldArrayReturn<FieldValues, string, '_key'>>;
  readonly sources?: Readonly<Record<string, Source<unknown>>>;
  readonly context?: Context;
  readonly locale?: string;
  readonly messages?: MessageOverrides;
}

/** By path, with `*` for a position in a list: `lines.*.quantity`. */
export type FieldRenderers = Readonly<
  Record<string, (field: { readonly name: string; readonly label: string }) => ReactNode>
>;

export const SetupContext: ReactContext<FormSetup | undefined> = /* @__PURE__ */ createContext<FormSetup | undefined>(
  undefined,
);
export const RenderersContext: ReactContext<FieldRenderers | undefined> = /* @__PURE__ */ createContext<
  FieldRenderers | undefined
>(undefined);

export function useFormSetup(): FormSetup {
  const setup = useContext(SetupContext);
  if (!setup) throw new Error('AutoField needs a form. Put it inside an AutoForm.');
  return setup;
}

/** Paths are dotted, such as `lines.0.payment`. One that the form does not have throws. */
export interface NestedEdits {
  /** Adds to a list, at its end or at `index`, or fills an empty embedded value or relationship. */
  readonly addForm: (path: string, options?: { readonly data?: unknown; readonly index?: number }) => void;
  /** Removes an item from its list, or empties an embedded value, union or relationship. */
  readonly removeForm: (path: string) => void;
  /** Moves an item within its list. */
  readonly moveForm: (path: string, index: number) => void;
  /** Replaces a union's nested form. What was entered for the old member comes back if it is chosen again. */
  readonly setUnionType: (path: string, member: string | null) => void;
}
