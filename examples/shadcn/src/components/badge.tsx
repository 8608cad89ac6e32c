import type { ComponentProps } from 'react';

export function Badge(props: ComponentProps<'span'>) {
  return (
    <span
      className="inline-block rounded-full border px-2 py-0.5 text-xs font-medium first-letter:uppercase"
      {...props}
    />
  );
}
