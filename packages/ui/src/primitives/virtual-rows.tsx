'use client';
// Draws only the rows of a long list that are in view. Most lists are short, so this loads on demand.
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';

/** To spread on a row's element, which also needs its `data-index`. */
export interface RowPlacement {
  readonly ref: (element: Element | null) => void;
  readonly style: CSSProperties;
}

interface VirtualRowsProps {
  readonly count: number;
  /** This row is drawn wherever it is. -1 for none. */
  readonly active: number;
  /** An estimate, in pixels. */
  readonly rowHeight: number;
  readonly row: (index: number, placement: RowPlacement) => ReactNode;
  /** Called once the first rows are in the page. */
  readonly onDrawn: () => void;
}

/** Its parent is the element that scrolls. */
export function VirtualRows({ count, active, rowHeight, row, onDrawn }: VirtualRowsProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => box.current?.parentElement ?? null,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: 12 * rowHeight },
    overscan: 6,
    useFlushSync: false,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, active)])].sort((a, b) => a - b),
  });
  useEffect(onDrawn, [onDrawn]);
  return (
    <div ref={box} role="none" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
      {virtualizer
        .getVirtualItems()
        .map(({ index, start }) =>
          row(index, { ref: virtualizer.measureElement, style: { position: 'absolute', insetInline: 0, top: start } }),
        )}
    </div>
  );
}
