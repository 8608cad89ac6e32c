'use client';
import type { Suggestion } from 'filterform/headless';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { reveal } from '../primitives/dom';
import { Icon, type IconName } from '../primitives/icon';
import { KeyHints } from '../primitives/key-hints';
import { iconOf } from '../primitives/type-icon';
import type { TextMessages } from './messages';

interface SuggestionListProps {
  /** The list's. Each option's is this, a hyphen and its index. */
  readonly id: string;
  readonly suggestions: readonly Suggestion[];
  readonly typed: string;
  readonly active: number;
  readonly onPick: (suggestion: Suggestion) => void;
  readonly messages: TextMessages;
}

function iconFor({ part }: Suggestion): IconName | undefined {
  return part && ('destination' in part ? (part.many ? 'to-many' : 'to-one') : iconOf(part));
}

function marked(label: string, typed: string): ReactNode {
  const lower = label.toLowerCase();
  const wanted = typed.toLowerCase();
  // A field is completed by its last name, so that is where a match is marked first.
  const inLastName = lower.indexOf(wanted, label.lastIndexOf('.') + 1);
  const at = inLastName < 0 ? lower.indexOf(wanted) : inLastName;
  if (!typed || at < 0 || lower.length !== label.length) return label;
  return (
    <>
      {label.slice(0, at)}
      <mark>{label.slice(at, at + typed.length)}</mark>
      {label.slice(at + typed.length)}
    </>
  );
}

/** Focus stays in the text, which names the active option. */
export function SuggestionList({
  id,
  suggestions,
  typed,
  active,
  onPick,
  messages,
}: SuggestionListProps): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    reveal(list.current?.children[Math.max(0, active)]);
  }, [active, typed]);
  return (
    <div className="ff-search-list" onMouseDown={(event) => event.preventDefault()}>
      <div
        ref={list}
        id={id}
        role="listbox"
        aria-label={messages.suggestions}
        className="ff-list"
        data-part="suggestions"
        tabIndex={0}
      >
        {suggestions.map((suggestion, index) => {
          const icon = iconFor(suggestion);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              className="ff-option"
              data-part="option"
              data-highlighted={index === active ? '' : undefined}
              onClick={() => onPick(suggestion)}
            >
              {icon && <Icon name={icon} />}
              <code className="ff-truncate" dir="ltr">
                {marked(suggestion.label, typed)}
              </code>
              {suggestion.detail && <bdi className="ff-detail"> {suggestion.detail}</bdi>}
            </div>
          );
        })}
      </div>
      <KeyHints
        hints={[
          { keys: ['↑', '↓'], label: messages.move },
          ...(active < 0 ? [] : [{ keys: ['Tab'], label: messages.complete }]),
          { keys: ['Esc'], label: messages.close },
        ]}
      />
    </div>
  );
}
