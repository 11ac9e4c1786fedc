import type { SceneNode } from '../scene/node.ts';
import type { Style } from '../values/style.ts';
import { flatAncestors } from './flat-tree.ts';

/**
 * A node's style, with its element's language if that can change how text is drawn.
 *
 * @example
 * const shown = transformText('istanbul', textStyleOf(node));
 */
export function textStyleOf({ style, element }: SceneNode): Style {
  if (style.textTransform === 'none') return style;
  return { ...style, lang: languageOf(element) };
}

/**
 * The `lang` that applies to an element; empty if there is none.
 *
 * @example
 * const format = new Intl.NumberFormat(languageOf(element) || undefined);
 */
export function languageOf(element: Element): string {
  return (
    flatAncestors(element)
      .find((up) => up.hasAttribute('lang'))
      ?.getAttribute('lang') ?? ''
  );
}
