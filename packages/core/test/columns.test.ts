import { unwrap } from 'filterform';
import { chooseColumns, chooseLabelField, looksSecret } from 'filterform/backend';
import { expect, test } from 'vitest';

/** `table.column`, or `table.column:type` where it is not text. */
function isSecret(spelling: string) {
  const [table, name, type = 'string'] = spelling.split(/[.:]/) as [string, string, string?];
  return looksSecret(table, { name, type });
}

test('secrets are known in any naming convention', () => {
  const secrets = `user.password user.passwordHash user.PASSWORDHASH user.encrypted_password user.password_digest
    user.pwd user.salt user.twoFactorSecret user.backupCodes:array user.remember_token user.accesstoken user.APIKey
    user.apikey user.stripe_secret_key user.ssn user.pin:integer user.otp_code:integer user.card_number
    account.refresh_token account.id_token app.credentials:map hook.webhookURL server.private_key_2 ApiKey.key
    ApiKey.hashedKey api_keys.value Session.id sessions.sess:map Verification.value reset_tokens.code:integer
    crawler.cookies:map user.sessionCookies user.pwhash user.passhash user.pwdhash`;
  expect(secrets.split(/\s+/).filter((column) => !isSecret(column))).toEqual([]);
});

test('columns that only sound like secrets are not', () => {
  const plain = `user.id user.email user.secretary user.passport_country user.hashtag user.has_password:boolean
    user.password_changed_at:utc_datetime account.token_type run.input_tokens:integer run.token_count:integer
    food.salt:float flag.key setting.value country.code ApiKey.name ApiKey.id Session.userId Session.id:integer
    post.pin_id:integer post.keywords order.shipping_address trip.passenger class.compass`;
  expect(plain.split(/\s+/).filter(isSecret)).toEqual([]);
});

const columns = [
  { name: 'id', type: 'integer' },
  { name: 'email', type: 'string' },
  { name: 'password', type: 'string' },
  { name: 'photo' },
];

test('only a list shows a secret', () => {
  expect(unwrap(chooseColumns('user', columns, '*'))).toEqual({
    shown: ['id', 'email'],
    skipped: [
      { path: 'user.password', reason: expect.stringContaining('secret') },
      { path: 'user.photo', reason: expect.stringContaining('type') },
    ],
  });
  expect(unwrap(chooseColumns('user', columns, { except: ['email'] })).shown).toEqual(['id']);
  expect(unwrap(chooseColumns('user', columns, ['password'])).shown).toEqual(['password']);
});

test('a misspelt exception, or no choice, is an error', () => {
  expect(chooseColumns('user', columns, { except: ['emial'] })).toMatchObject({ errors: [{ suggestion: 'email' }] });
  expect(chooseColumns('user', columns, undefined)).toMatchObject({ errors: [{ code: 'invalid_argument' }] });
});

test.each([
  ['users', 'email name', 'name'],
  ['companies', 'name company_name', 'company_name'],
  ['Invoice', 'note invoiceNumber', 'invoiceNumber'],
  ['upload', 'path fileName', 'fileName'],
  ['reset_token', 'code', undefined],
  ['order', 'note', undefined],
])('a record of %s with %s is named by %s', (resource, names, label) => {
  const attributes = Object.fromEntries(names.split(' ').map((name) => [name, 'string']));
  expect(chooseLabelField(resource, { ...attributes, title: { type: 'string', public: false } })).toBe(label);
});
