// The playground: a schema or rows in, and the interface, the matching rows and each target's filter out.
import { createMemorySource } from 'filterform/memory';
import { useCallback, useEffect, useMemo, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { PageLink } from '../kit/page-link';
import type { Language } from '../kit/toolbar';
import { fromFragment, isShared, type Work } from './link';
import { makeUpRows } from './made-up-rows';
import { nameOfFile, readFile } from './read-input';
import { SAMPLES } from './samples';
import { ShareButton } from './share-button';
import { EMPTY, withTyped, withWork } from './state';
import { Workbench } from './workbench';
import './playground.css';

export function Playground({ language }: { language: Language }): ReactNode {
  const [state, setState] = useState(() => (isShared(location.hash) ? EMPTY : withWork(EMPTY, SAMPLES.CSV)));
  const { work, input, problem, replaced, round } = state;
  const open = useCallback((next: Work) => setState((now) => withWork(now, next)), []);
  const complain = useCallback(({ message }: Error) => setState((now) => ({ ...now, problem: message })), []);

  useEffect(() => {
    const listening = new AbortController();
    function openLink(): void {
      if (isShared(location.hash))
        fromFragment(location.hash).then((next) => listening.signal.aborted || open(next), complain);
    }
    openLink();
    window.addEventListener('hashchange', openLink, { signal: listening.signal });
    return () => listening.abort();
  }, [open, complain]);

  const resources = Object.values(input?.schema ?? {});
  const resource = resources.find(({ name }) => name === work.name) ?? resources[0];
  const madeUp = useMemo(() => (input && !input.rows ? makeUpRows(input.schema) : undefined), [input]);
  const source = useMemo(
    () => resource && createMemorySource(resource, input?.rows ?? madeUp?.get(resource) ?? []),
    [resource, input, madeUp],
  );

  const box = useRef<HTMLTextAreaElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  function openFile(file: File | undefined): void {
    if (file) readFile(file).then((text) => open({ text, name: nameOfFile(file), filter: '' }), complain);
  }
  function takeFiles(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') openFile(event.dataTransfer.files[0]);
  }

  return (
    <main className="playground" onDragOver={takeFiles} onDrop={takeFiles}>
      <header>
        <div>
          <h1>
            <PageLink to="/story/start-here--start-here">filterform</PageLink> playground
          </h1>
          <p>Try the kit on your own data. Nothing leaves this page.</p>
        </div>
        <ShareButton work={work} />
      </header>
      <section className="playground-input" aria-labelledby="playground-input">
        <h2 id="playground-input">1. Paste or drop a schema, or rows</h2>
        <div role="group" aria-label="Samples">
          {Object.entries(SAMPLES).map(([name, sample]) => (
            <button key={name} type="button" aria-pressed={sample.text === work.text} onClick={() => open(sample)}>
              {name}
            </button>
          ))}
          <button type="button" onClick={() => chooser.current?.click()}>
            Choose a file…
          </button>
          {replaced && (
            <button
              type="button"
              onClick={() => {
                open(replaced);
                box.current?.focus();
              }}
            >
              Back to my text
            </button>
          )}
        </div>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            openFile(target.files?.[0]);
            // Or the same file could not be chosen twice.
            target.value = '';
          }}
        />
        <textarea
          ref={box}
          aria-label="Schema or rows"
          aria-invalid={!!problem}
          aria-describedby="playground-reading"
          spellCheck={false}
          wrap="off"
          value={work.text}
          onChange={({ target: { value } }) => setState((now) => withTyped(now, value))}
        />
        <div id="playground-reading">
          {problem && <p role="alert">{problem}</p>}
          {input && !problem && (
            <p>
              Read as {input.format}.{madeUp && ' The rows are made up.'}
            </p>
          )}
        </div>
        {resources.length > 1 && (
          <label>
            Resource
            <select
              value={resource?.name}
              onChange={({ target: { value: name } }) =>
                setState((now) => ({ ...now, work: { ...now.work, name, filter: '' }, round: now.round + 1 }))
              }
            >
              {resources.map(({ name, label }) => (
                <option key={name} value={name}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        {!!input?.skipped.length && (
          <details>
            <summary>Skipped or assumed: {input.skipped.length}</summary>
            <ul>
              {input.skipped.map(({ path, reason }, index) => (
                <li key={index}>
                  <code>{path}</code> {reason}
                </li>
              ))}
            </ul>
          </details>
        )}
      </section>
      {resource && source && (
        <Workbench
          key={round}
          resource={resource}
          source={source}
          start={work.filter}
          language={language}
          onLinkChange={(filter) => setState((now) => ({ ...now, work: { ...now.work, filter } }))}
        />
      )}
    </main>
  );
}
