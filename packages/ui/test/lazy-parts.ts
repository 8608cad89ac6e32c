/** Compiling the lazy chunks takes longer than a query waits, so a test file that opens popups does it first. */
export function compileLazyParts(): Promise<unknown> {
  const chunks = import.meta.glob(['../src/**/deferred*.ts', '../src/primitives/{*-layer,virtual-rows}.tsx']);
  return Promise.all(Object.values(chunks).map((load) => load()));
}
