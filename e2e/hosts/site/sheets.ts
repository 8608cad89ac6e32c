import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?url';
import mui from '../../../packages/ui/src/presets/mui.css?url';
import tailwind3 from '../../../packages/ui/src/presets/shadcn-tailwind3.css?url';
import shadcn from '../../../packages/ui/src/presets/shadcn.css?url';
import styles from '../../../packages/ui/src/styles.css?url';
import unlayered from '../../../packages/ui/src/unlayered.css?url';

const SHEETS: Record<string, string> = { bootstrap, mui, tailwind3, shadcn, styles, unlayered };

export const params = new URLSearchParams(location.search);

/** Links a stylesheet, by default the one that the address names, and waits for it. */
export function addSheet(parent: ParentNode, name = params.get('sheet') ?? 'styles') {
  const href = new URL(SHEETS[name]!, location.href).href;
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  parent.append(link);
  return new Promise((resolve) => link.addEventListener('load', resolve));
}
