import type { SceneNode } from '../scene/node.ts';
import type { Style } from '../values/style.ts';
import { flatAncestors } from './flat-tree.ts';

/** A node's style, with its element's language if that can change how text is drawn. */
export function textStyleOf({ style, element }: SceneNode): Style {
  if (style.textTransform === 'none') return style;
  const marked = flatAncestors(element).find((up) => up.hasAttribute('lang'));
  return { ...style, lang: marked?.getAttribute('lang') ?? '' };
}
