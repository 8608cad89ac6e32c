// Makes private the attributes that look like secrets.

import type { AttributeDefinition, Definitions, ResourceDefinition } from 'filterform';
import { looksSecret } from 'filterform/backend';
import { at, readNamed, skip, type ImportSite } from './import';
import { toDefinition } from './unions';

function hideIn(
  owner: string,
  parts: ResourceDefinition['attributes'],
  site: ImportSite,
): ResourceDefinition['attributes'] {
  return readNamed(site, Object.entries(parts), (given, inner, name): AttributeDefinition => {
    const part = toDefinition(given);
    if (!looksSecret(owner, { name, type: part.type })) return hideInside(name, part, inner);
    skip(inner, 'It looks like a secret, so it is private. To show it, override "public".');
    return { ...part, default: undefined, public: false };
  });
}

function hideInside(name: string, part: AttributeDefinition, site: ImportSite): AttributeDefinition {
  const { attributes, items } = part;
  if (items) return { ...part, items: hideInside(name, toDefinition(items), site) };
  return attributes ? { ...part, attributes: hideIn(name, attributes, site) } : part;
}

/** They stay declared, because a memory source passes on the keys that a schema does not know. */
export function hideSecrets(definitions: Definitions, site: ImportSite): Definitions {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, resource]) => [
      name,
      { ...resource, attributes: hideIn(name, resource.attributes, at(site, name)) },
    ]),
  );
}
