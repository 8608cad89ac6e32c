'use client';
// What stands in for a part that could not be loaded or has thrown, so that the app around it goes on.
import { Component, createContext, useContext, useState, type Context, type ReactNode } from 'react';
import { Button } from './button';
import { Icon } from './icon';
import { followPage } from './page-theme';
import { dropKeys } from './type-ahead';

export const failureEnglish = {
  partFailed: 'This part of the filter could not be shown.',
  retry: 'Retry',
  reloadPage: 'Reload the page',
  close: 'Close',
};

export const FailureText: Context<typeof failureEnglish> = /* @__PURE__ */ createContext(failureEnglish);

function present(notice: HTMLElement | null): void {
  if (!notice) return;
  dropKeys();
  if (notice.closest('.ff-layer') || notice.popover) return;
  followPage(notice);
  notice.dataset.floating = '';
  notice.popover = 'manual';
  (notice as Partial<HTMLElement>).showPopover?.();
}

export interface FailureProps {
  readonly retry: () => void;
  /** After a deploy the old code is gone for good, and only a reload brings the new. */
  readonly offersReload?: boolean;
}

export function Failure({ retry, offersReload }: FailureProps): ReactNode {
  const text = useContext(FailureText);
  const [closed, setClosed] = useState(false);
  if (closed) return null;
  return (
    <span ref={present} role="alert" className="ff-root ff-failure" data-part="failure">
      <Icon name="alert" />
      <span>{text.partFailed}</span>
      <Button onClick={retry}>{text.retry}</Button>
      {offersReload && <Button onClick={() => location.reload()}>{text.reloadPage}</Button>}
      <Button variant="ghost" icon="close" aria-label={text.close} onClick={() => setClosed(true)} />
    </span>
  );
}

interface GuardProps {
  readonly children: ReactNode;
  /** Shown in place of the message. */
  readonly fallback?: () => ReactNode;
}

/** An error boundary that tries again whenever its parent renders. React reports the error to the console. */
export class Guard extends Component<GuardProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): object {
    return { failed: true };
  }

  override componentDidUpdate(before: GuardProps, { failed }: { failed: boolean }): void {
    if (failed && this.state.failed && before.children !== this.props.children) this.setState({ failed: false });
  }

  override render(): ReactNode {
    const { children, fallback } = this.props;
    if (!this.state.failed) return children;
    return fallback ? fallback() : <Failure retry={() => this.setState({ failed: false })} />;
  }
}
