// Tells from its name and type whether a column may hold a secret. When in doubt, it does.
import { singular, wordsOf } from './words';

/** A column as a schema reader knows it. */
export interface ColumnInfo {
  readonly name: string;
  /** The field type that it would get, if it is known. */
  readonly type?: string;
}

const phrases = (firsts: string, last: string): string[] => firsts.split(' ').map((first) => `${first} ${last}`);

/** Secrets that fit in a number. */
const SHORT_SECRETS = new Set([
  ...'pin passcode otp totp cvv cvc ssn password'.split(' '),
  ...phrases('access activation auth authorization backup confirmation invite invitation login', 'code'),
  ...phrases('factor mfa recovery reset security verification verify', 'code'),
  ...phrases('card cc security', 'number'),
  'credit card',
]);

const LONG_SECRETS = new Set([
  ...'pass pw pwd passphrase secret token salt hash hashed digest credential nonce jwt cookie'.split(' '),
  ...'encrypted crypted ciphertext mnemonic verifier authorization dsn'.split(' '),
  ...phrases('access activation api app auth client consumer encryption license licence master', 'key'),
  ...phrases('private recovery reset server service session signing ssh stream webhook', 'key'),
  ...phrases('connection database db webhook', 'url'),
  ...phrases('session', 'id'),
  ...phrases('session', 'data'),
  singular('cookies'),
  'connection string',
  'security answer',
  'security stamp',
  'seed phrase',
]);

/** Found inside a word too, as in `passwordhash` and `apikey`. */
const RUN_TOGETHER = [
  'password',
  'passwd',
  'apikey',
  'accesskey',
  'privatekey',
  'secretkey',
  'pwhash',
  'pwdhash',
  'passhash',
];
const RUN_TOGETHER_ENDINGS = ['token', 'secret'];

/** In a table such as `api_keys` or `session`, the secret has a plain name. */
const PLAIN_NAMES = new Set(['key', 'value', 'code', 'data']);
const SESSION_NAMES = new Set(['id', 'sid', 'sess', 'payload']);

/** `password_changed_at` and `has_token` tell of a secret without holding it, as do `token_type` and `max_tokens`. */
const HARMLESS_TYPES = new Set(['boolean', 'date', 'time', 'utc_datetime', 'naive_datetime', 'enum']);
const HARMLESS_ENDINGS = new Set(['type', 'kind', 'name', 'count', 'at']);
const NUMBER_TYPES = new Set(['integer', 'float', 'decimal']);

function hasPhrase(words: readonly string[], known: ReadonlySet<string>): boolean {
  return words.some((word, index) => known.has(word) || known.has(`${word} ${words[index + 1] ?? ''}`));
}

function namesSecret(words: readonly string[]): boolean {
  const holdsOne = (word: string): boolean =>
    RUN_TOGETHER.some((part) => word.includes(part)) || RUN_TOGETHER_ENDINGS.some((part) => word.endsWith(part));
  return hasPhrase(words, SHORT_SECRETS) || hasPhrase(words, LONG_SECRETS) || words.some(holdsOne);
}

/** Whether a column may hold a password, a token, a key or the like. It cannot see a secret that has a plain name. */
export function looksSecret(table: string, { name, type = '' }: ColumnInfo): boolean {
  const words = wordsOf(name).map(singular);
  if (HARMLESS_TYPES.has(type) || HARMLESS_ENDINGS.has(words.at(-1) ?? '')) return false;
  if (NUMBER_TYPES.has(type) && hasPhrase(words.slice(-2), SHORT_SECRETS)) return words.at(-1) !== 'id';

  const tableWords = wordsOf(table).map(singular);
  const whole = words.join(' ');
  if (NUMBER_TYPES.has(type)) return whole === 'code' && namesSecret([...tableWords, 'code']);
  if (namesSecret(words)) return true;
  const isSession = tableWords.at(-1) === 'session';
  if (isSession && SESSION_NAMES.has(whole)) return true;
  const holdsSecrets = isSession || tableWords.at(-1) === 'verification' || namesSecret([...tableWords, whole]);
  return PLAIN_NAMES.has(whole) && holdsSecrets;
}
