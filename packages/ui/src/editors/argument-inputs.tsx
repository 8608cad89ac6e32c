'use client';
import { isNumeric, isText } from '@filterform/core/internal';
import { plainCodec } from 'filterform/headless';
import { useArguments, useTypedText, type ArgumentState } from 'filterform/react';
import type { ReactElement, ReactNode } from 'react';
import { lazyPart } from '../primitives/lazy-part';
import { TextInput } from '../primitives/text-input';
import { useSubject, type PredicateProps, type Subject } from './subject';
import { showValue } from './wording';

const Control = /* @__PURE__ */ lazyPart(async () => (await import('./deferred-rich')).Control);

function ArgumentInput({ subject, state }: { readonly subject: Subject; readonly state: ArgumentState }): ReactElement {
  const { locked, text } = subject;
  const { argument, value, invalid, set } = state;
  const { input, readAs } = useTypedText(plainCodec(argument, subject.locale), value, set);
  const inEffect = value ?? argument.default;
  const shown = inEffect === undefined ? '' : showValue(subject, argument, inEffect);
  if (locked) return <span>{shown}</span>;
  const shared = {
    'aria-label': `${subject.label}: ${argument.label}`,
    'data-part': 'argument',
    invalid,
    placeholder: value === undefined ? shown : undefined,
  };
  if (!isText(argument) && !isNumeric(argument))
    return <Control {...shared} wording={subject} type={argument} value={value} onChange={set} fallback={shown} />;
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
  const declared = useArguments(props.filter, props.id);
  if (!subject || !declared.length) return null;
  return (
    <span className="ff-arguments">
      {declared.map((state, index) => (
        <span key={state.argument.name} className="ff-argument">
          <span aria-hidden={!subject.locked}>
            {index ? '' : '('}
            {state.argument.label.charAt(0).toLowerCase() + state.argument.label.slice(1)}:
          </span>
          <ArgumentInput subject={subject} state={state} />
          <span aria-hidden="true">{index < declared.length - 1 ? ',' : ')'}</span>
        </span>
      ))}
    </span>
  );
}
