// Copies a link to the playground as it stands, and shows it too, since a browser may refuse the clipboard.
import { useState, type ReactNode } from 'react';
import { toFragment, type Work } from './link';

/** Browsers open longer links, but chats and mail cut them. */
const LONG_LINK = 8000;
/** Firefox opens none longer. */
const LONGEST_LINK = 1_000_000;

export function ShareButton({ work }: { work: Work }): ReactNode {
  const [shared, setShared] = useState<{ work: Work; link?: string; note: string }>();

  async function share(): Promise<void> {
    const link = new URL(await toFragment(work), location.href).href;
    if (link.length > LONGEST_LINK) return setShared({ work, note: 'This is too much for a link. Keep fewer rows.' });
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    const warning = link.length > LONG_LINK ? ' It is long, and some chats will cut it.' : '';
    setShared({
      work,
      link,
      note: `${copied ? 'Copied.' : 'Copy this link.'} It holds your data and the filter.${warning}`,
    });
  }

  const current = shared?.work === work ? shared : undefined;
  return (
    <div className="playground-share">
      <span role="status">{current?.note}</span>
      <button type="button" onClick={share}>
        Copy link
      </button>
      {current?.link && (
        <input aria-label="Link" readOnly value={current.link} onFocus={({ target }) => target.select()} />
      )}
    </div>
  );
}
