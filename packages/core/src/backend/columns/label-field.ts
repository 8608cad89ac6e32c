// Chooses the field that names a record, for schema readers.
import type { ResourceDefinition } from '../../model/definition';
import { looksSecret } from './secrets';
import { singular, wordsOf } from './words';

/** Best first, in lower case and run together. */
const NAMES = 'name title label displayname fullname companyname username lastname email'.split(' ');
const LESSER_NAMES = 'subject headline nickname handle login firstname slug number reference sku code'.split(' ');

/** The public text attribute that most likely names a record of this resource: its `labelField`. */
export function chooseLabelField(resource: string, attributes: ResourceDefinition['attributes']): string | undefined {
  const texts = Object.entries(attributes).flatMap(([name, given]) => {
    const { type, public: isShown = true } = typeof given === 'string' ? { type: given } : given;
    const isText = type === 'string' || type === 'ci_string';
    return isText && isShown && !looksSecret(resource, { name, type }) ? [name] : [];
  });
  const squash = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const own = [singular(squash(resource)), squash(resource)];
  const withOwn = (ending: string): string[] => own.map((name) => name + ending);
  const wanted = [
    ...withOwn('name'),
    ...NAMES,
    ...own,
    ...withOwn('title'),
    ...LESSER_NAMES.flatMap((name) => [name, ...withOwn(name)]),
  ];
  const best = wanted.flatMap((name) => texts.filter((text) => squash(text) === name))[0];
  return best ?? texts.find((text) => wordsOf(text).at(-1) === 'name');
}
