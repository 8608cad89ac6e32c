'use client';
// The box that searches among the values of a list or a tree.
import { useRef, type ReactElement } from 'react';
import { TextInput } from '../primitives/text-input';

interface FacetSearchProps {
  readonly facet: {
    readonly search: string;
    readonly setSearch: (text: string) => void;
    readonly fetching: boolean;
    readonly tickBestMatch: () => void;
  };
  readonly label: string;
  readonly placeholder?: string;
}

/** Enter ticks the best match and selects the text, so that typing goes on with the next value. */
export function FacetSearch({ facet, label, placeholder = label }: FacetSearchProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const { search, setSearch } = facet;
  return (
    <TextInput
      ref={input}
      icon={search && facet.fetching ? 'spinner' : 'search'}
      role="searchbox"
      data-part="facet-search"
      aria-label={label}
      placeholder={placeholder}
      value={search}
      onChange={(event) => setSearch(event.target.value)}
      onEnter={() => {
        facet.tickBestMatch();
        input.current?.select();
      }}
      // The first Escape empties the box, and only the second closes a drawer around it.
      onEscape={search ? () => setSearch('') : undefined}
    />
  );
}
