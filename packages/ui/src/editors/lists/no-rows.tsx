'use client';
import type { MouseEvent, ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { ListNotice } from '../../primitives/list-states';
import type { EditorMessages } from '../messages';

/** For a button that disappears when it is used. */
export function backToSearch({ currentTarget }: MouseEvent<HTMLElement>): void {
  currentTarget.closest('.ff-search-list')?.querySelector('input')?.focus();
}

export interface NoRowsProps {
  readonly text: EditorMessages;
  readonly free: boolean;
  readonly search: string;
  readonly onSearchChange: (search: string) => void;
}

/** Why a list is empty, and what to do about it. */
export function NoRows({ text, free, search, onSearchChange }: NoRowsProps): ReactElement {
  if (free) return <div className="ff-message ff-paste-note">{text.pasteHint}</div>;
  if (!search.trim()) return <ListNotice title={text.noOptions} />;
  return (
    <ListNotice title={text.noMatch(search.trim())} hint={text.noMatchHint}>
      <Button
        onClick={(event) => {
          backToSearch(event);
          onSearchChange('');
        }}
      >
        {text.clearSearch}
      </Button>
    </ListNotice>
  );
}
