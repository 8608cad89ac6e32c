'use client';
import { searchError } from 'filterform/headless';
import { useFilterSettings, useFilterState, useMessages, type Filter } from 'filterform/react';
import { useEffect, useId, useMemo, useRef, useState, type HTMLAttributes, type ReactElement } from 'react';
import { Button, classes } from '../primitives/button';
import { originOf } from '../primitives/dom';
import { Icon } from '../primitives/icon';
import { Keys } from '../primitives/key-hints';
import { isTextEntry } from '../primitives/keys';
import { followPage } from '../primitives/page-theme';
import { TextInput } from '../primitives/text-input';
import { english } from './messages';

/** The props of `SearchBox`. */
export interface SearchBoxProps extends HTMLAttributes<HTMLDivElement> {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** Also its accessible name. Defaults to "Search" and the resource's plural label. */
  readonly placeholder?: string;
  /** A key that moves focus here from anywhere but a text field, such as `/`. */
  readonly shortcut?: string;
}

/** Edits the form's search. Enter searches at once, and Escape clears. */
export function SearchBox({ filter, placeholder, shortcut, className, ...rest }: SearchBoxProps): ReactElement {
  const messages = useMessages(filter, 'toolbar', english);
  const wording = useFilterSettings(filter).messages?.errors;
  const search = useFilterState(filter, (form) => form.search);
  const error = useMemo(() => searchError(filter.resource, search, wording), [filter, search, wording]);
  // Rows follow text that is being composed, but nothing that comes back may be written over it.
  const [composed, setComposed] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const id = useId();
  const label = placeholder ?? messages.search(filter.resource.pluralLabel);

  useEffect(() => {
    if (!shortcut) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = originOf(event) ?? null;
      if (event.key !== shortcut || event.defaultPrevented || event.ctrlKey || event.metaKey || isTextEntry(target))
        return;
      if (target?.closest('dialog, [role=dialog], [role=menu]')?.contains(input.current) === false) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    };
    const view = input.current?.ownerDocument.defaultView;
    view?.addEventListener('keydown', onKeyDown);
    return () => view?.removeEventListener('keydown', onKeyDown);
  }, [shortcut]);

  function clear(): void {
    filter.setSearch('');
    filter.flush();
    input.current?.focus();
  }

  return (
    <div ref={followPage} {...rest} className={classes('ff-root ff-search-box', className)} data-part="search">
      <TextInput
        ref={input}
        role="searchbox"
        icon="search"
        enterKeyHint="search"
        aria-label={label}
        aria-keyshortcuts={shortcut}
        aria-describedby={error && id}
        placeholder={label}
        invalid={!!error}
        value={composed ?? search}
        onChange={({ target }) => {
          if (composed !== undefined) setComposed(target.value);
          filter.setSearch(target.value);
        }}
        onCompositionStart={() => setComposed(search)}
        onCompositionEnd={({ currentTarget }) => {
          setComposed(undefined);
          filter.setSearch(currentTarget.value);
        }}
        onEnter={filter.flush}
        onEscape={search ? clear : undefined}
        suffix={
          search ? (
            <Button variant="ghost" icon="close" aria-label={messages.clearSearch} onClick={clear} />
          ) : (
            shortcut && <Keys keys={[shortcut]} />
          )
        }
      />
      {error && (
        <div id={id} role="alert" className="ff-message" data-invalid="">
          <Icon name="alert" />
          {error.message}
        </div>
      )}
    </div>
  );
}
