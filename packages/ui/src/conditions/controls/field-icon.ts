// The icons that stand for fields.
import type { FieldInfo } from 'filterform/headless';
import type { IconName } from '../../primitives/icon';
import { iconOf } from '../../primitives/type-icon';

export function fieldIcon({ ref, labels, isRecord }: FieldInfo): IconName {
  if (!ref) return labels.length ? 'alert' : 'filter';
  if (ref.path.some(({ many }) => many)) return 'to-many';
  return isRecord ? 'list' : iconOf(ref.type);
}
