// Pages that the kit is a guest in. `?host=` names one, and `?sheet=` the kit's stylesheet.
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Kit } from './kit';
import { addSheet, params } from './sheets';

const app = document.querySelector<HTMLElement>('#app')!;

function add(parent: ParentNode, html: string) {
  const holder = document.createElement('div');
  parent.append(holder);
  holder.innerHTML = html;
  return holder.firstElementChild as HTMLElement;
}

async function inWindow(view: Window) {
  await addSheet(view.document.head);
  return createPortal(<Kit />, add(view.document.body, '<main></main>'));
}

const HOSTS: Record<string, () => ReactNode | Promise<ReactNode>> = {
  plain: () => (
    <main id="panel">
      <Kit />
    </main>
  ),
  two: () =>
    ['first', 'second'].map((id) => (
      <section key={id} id={id}>
        <Kit />
      </section>
    )),
  form: () => (
    <form onSubmit={() => (document.title = 'Submitted')}>
      <Kit />
      <button>Save</button>
    </form>
  ),
  async mui() {
    const { MuiPage } = await import('./mui');
    return <MuiPage />;
  },
  async bootstrap() {
    const [{ Modal }] = await Promise.all([import('bootstrap'), addSheet(document.head, 'bootstrap')]);
    const modal = add(
      app.parentNode!,
      '<div class="modal" tabindex="-1" data-testid="panel"><div class="modal-dialog modal-xl"><div class="modal-content p-3"></div></div></div>',
    );
    new Modal(modal).show();
    return createPortal(<Kit />, modal.querySelector('.modal-content')!);
  },
  dialog() {
    const dialog = add(document.body, '<dialog data-testid="panel" style="width: 800px"></dialog>');
    (dialog as HTMLDialogElement).showModal();
    return createPortal(<Kit />, dialog);
  },
  popover() {
    const panel = add(document.body, '<div popover data-testid="panel" style="width: 800px"></div>');
    panel.showPopover();
    return createPortal(<Kit />, panel);
  },
  radix: () => (
    <Dialog.Root defaultOpen>
      <Dialog.Content data-testid="panel" aria-describedby={undefined} style={{ translate: '0 20px' }}>
        <Dialog.Title>Filters</Dialog.Title>
        <Kit />
      </Dialog.Content>
    </Dialog.Root>
  ),
  /** As another copy of Radix does, it hears Escape first, on the document, and turns the body's pointer events off. */
  capturing() {
    const panel = add(document.body, '<div role="dialog" data-testid="panel" style="pointer-events: auto"></div>');
    document.body.style.pointerEvents = 'none';
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && panel.remove(), true);
    return createPortal(<Kit />, panel);
  },
  async shadow() {
    const root = add(document.body, '<div></div>').attachShadow({ mode: 'open' });
    await addSheet(root);
    createRoot(add(root, '<main></main>')).render(<Kit />);
    return null;
  },
  async iframe() {
    const frame = add(document.body, '<iframe srcdoc="<!doctype html>" width="1200" height="700"></iframe>');
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    return inWindow((frame as HTMLIFrameElement).contentWindow!);
  },
  window: () => inWindow(open('', '', 'width=1200,height=700')!),
};

const host = params.get('host') ?? 'plain';
if (!['shadow', 'iframe', 'window'].includes(host)) await addSheet(document.head);
createRoot(app).render(await HOSTS[host]!());
