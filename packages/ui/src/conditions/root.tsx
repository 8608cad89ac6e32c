'use client';
import { DEFAULT_MAX_DEPTH } from 'filterform/headless';
import { useFilterSettings, useMessages, type Filter } from 'filterform/react';
import {
  forwardRef,
  useCallback,
  useMemo,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type RefAttributes,
} from 'react';
import { cellEnglish } from '../editors/cell-messages';
import { CustomValues, type CustomValueProps } from '../editors/custom';
import { canListValues } from '../editors/lazy-editors';
import { useAnnounce } from '../primitives/announce';
import { classes } from '../primitives/button';
import { focusedNear } from '../primitives/dom';
import { FailureText } from '../primitives/failure';
import { isCharacter, isComposing, isTextEntry } from '../primitives/keys';
import { useIdle } from '../primitives/lazy-part';
import { followPage } from '../primitives/page-theme';
import { preloadPopover } from '../primitives/popover';
import { travel } from './actions';
import { walkChips } from './bar/chip-keys';
import { pickerFor } from './controls/field-popover';
import { createFocus, FocusAgent } from './focus';
import { english } from './messages';
import { ViewContext, type View } from './view';

/** The props of `FilterRoot`. */
export interface FilterRootProps extends HTMLAttributes<HTMLDivElement>, CustomValueProps {
  /** What `useFilterForm` or `useRowFilter` gave. */
  readonly filter: Filter;
  /** How many levels of groups users may add under the root. A deeper filter still shows. Defaults to 4. */
  readonly maxDepth?: number;
}

export type RootComponent<Props> = ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>>;

function undoByKey(view: View, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  // A search box, or an input of the app's, keeps the browser's own undo.
  const target = event.target as Element;
  if (isTextEntry(target) && !target.closest('[data-part=predicate], [data-part=formula]')) return;
  event.preventDefault();
  travel(view, key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** Leaving an invalid input shows its message, which would move a button from under the press. So focus waits for the click. */
function deferFocus(event: MouseEvent): void {
  const button = (event.target as Element).closest('button');
  if (!button || !focusedNear(button)?.matches('[data-part=predicate][data-invalid] input')) return;
  event.preventDefault();
  button.addEventListener('click', () => button.focus(), { once: true });
}

/** A `div` that gives the parts inside it their filter, wording, keys and focus handling. */
export const FilterRoot: RootComponent<FilterRootProps> = /* @__PURE__ */ forwardRef(function FilterRoot(props, ref) {
  const {
    filter,
    maxDepth = DEFAULT_MAX_DEPTH,
    editors,
    renderers,
    className,
    children,
    onKeyDown,
    onMouseDown,
    ...rest
  } = props;
  const element = useRef<HTMLDivElement | null>(null);
  const failureText = useMessages(filter, 'editors', cellEnglish);
  const text = useMessages(filter, 'conditions', english);
  const announce = useAnnounce(element);
  const [focus] = useState(createFocus);
  const listsValues = canListValues(useFilterSettings(filter));
  const view = useMemo(
    () => ({ filter, text, maxDepth, listsValues, focus, announce }),
    [filter, text, maxDepth, listsValues, focus, announce],
  );
  const attach = useCallback(
    (node: HTMLDivElement | null) => {
      element.current = node;
      focus.attach(node);
      followPage(node);
      if (typeof ref === 'function') ref(node);
      else if (ref) ref.current = node;
    },
    [focus, ref],
  );
  useIdle(preloadPopover);
  useIdle(pickerFor(listsValues).preload);
  return (
    <div
      {...rest}
      ref={attach}
      className={classes('ff-root', className)}
      onMouseDown={(event) => {
        onMouseDown?.(event);
        deferFocus(event);
      }}
      onKeyDown={(event) => {
        onKeyDown?.(event);
        if (!event.defaultPrevented && !isComposing(event)) {
          undoByKey(view, event);
          walkChips(view, event);
        }
        // What the kit has used, or is being typed into it, is no shortcut of the page's.
        if (event.isDefaultPrevented() || (isCharacter(event) && isTextEntry(event.target))) event.stopPropagation();
      }}
    >
      <ViewContext.Provider value={view}>
        <CustomValues editors={editors} renderers={renderers}>
          <FailureText.Provider value={failureText}>{children}</FailureText.Provider>
        </CustomValues>
        <FocusAgent focus={focus} />
      </ViewContext.Provider>
    </div>
  );
});
