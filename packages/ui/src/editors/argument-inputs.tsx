'use client';
import { compact, own } from '@filterform/core/json';
import { isNumeric, isText } from '@filterform/core/values/families';
import type { Field, Json } from 'filterform';
import type { ReactElement, ReactNode } from 'react';
import { lazyPart } from '../primitives/lazy-part';
import { TextInput } from '../primitives/text-input';
import { useTyped } from './inputs/use-typed';
import { plainCodec } from './reading/codec';
import { useSubject, type PredicateProps, type Subject } from './subject';
import { fits } from './value-message';
import { showValue } from './wording';

const Control = /* @__PURE__ */ lazyPart(async () => (await import('./inputs/control')).Control);

function ArgumentInput({ subject, argument }: { readonly subject: Subject; readonly argument: Field }): ReactElement {
  const { filter, id, predicate, locked, text } = subject;
  const value = own(predicate.arguments, argument.name);
  const change = (next: Json | undefined): void => {
    const values = compact({ ...predicate.arguments, [argument.name]: next }) as Record<string, Json>;
    filter.updatePredicate(id, { arguments: values }, { merge: `argument ${argument.name} ${id}` });
  };
  const { input, readAs } = useTyped(plainCodec(argument, subject.locale), value, change);
  const inEffect = value ?? argument.default;
  const shown = inEffect === undefined ? '' : showValue(subject, argument, inEffect);
  if (locked) return <span>{shown}</span>;
  const missing = inEffect === undefined && !argument.allowNil && subject.value !== undefined;
  const shared = {
    'aria-label': `${subject.label}: ${argument.label}`,
    'data-part': 'argument',
    invalid: missing || !fits(argument, value),
    placeholder: value === undefined ? shown : undefined,
  };
  if (!isText(argument) && !isNumeric(argument))
    return <Control {...shared} wording={subject} type={argument} value={value} onChange={change} fallback={shown} />;
  return (
    <TextInput
      {...input}
      {...shared}
      size={Math.max(2, (input.value || shown).length)}
      suffix={readAs && <span role="status">{text.readAs(readAs)}</span>}
    />
  );
}

/** A calculation's arguments, edited in place: "(currency rate: 0.9)". A blank one takes its default. */
export function ArgumentInputs(props: PredicateProps): ReactNode {
  const [subject] = useSubject(props);
  const declared = [...(subject?.ref.field.arguments?.values() ?? [])];
  if (!subject || !declared.length) return null;
  return (
    <span className="ff-arguments">
      {declared.map((argument, index) => (
        <span key={argument.name} className="ff-argument">
          <span aria-hidden={!subject.locked}>
            {index ? '' : '('}
            {argument.label.charAt(0).toLowerCase() + argument.label.slice(1)}:
          </span>
          <ArgumentInput subject={subject} argument={argument} />
          <span aria-hidden="true">{index < declared.length - 1 ? ',' : ')'}</span>
        </span>
      ))}
    </span>
  );
}
