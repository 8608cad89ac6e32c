import { reuse } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import { hidesParts, redact, type Redaction } from 'filterform/backend';
import { cellCast } from '../values/cell';

/** Values are cast before they are redacted, and the app's own keys are passed on. */
const OWN_ROWS: Redaction = { spell: (_, value) => value, keepsUndeclared: true };

export const hasPrivateParts = (type: ValueType): boolean => hidesParts(type, OWN_ROWS);

/**
 * A value as it is returned: canonical, without private parts, and the same object when it was so already.
 * A value of the wrong type is passed on, unless there is no telling which parts of it are private.
 */
export function publicValue(type: ValueType): (raw: unknown) => unknown {
  const cast = cellCast(type);
  const isGuarded = hasPrivateParts(type);
  return (raw) => {
    const value = cast(raw);
    if (value === undefined) return isGuarded ? null : raw;
    return isGuarded ? reuse(value, redact(type, value, OWN_ROWS)) : value;
  };
}
