import type { ControlledTransaction, Kysely, Transaction } from 'kysely';

/** Transactions are named because TypeScript cannot infer their tables through `Kysely` alone. */
export type Connection<Tables> = Kysely<Tables> | Transaction<Tables> | ControlledTransaction<Tables>;
