import { adoptStyles, create } from '../../dom/elements.ts';
import { multiply } from '../../math/matrix.ts';
import { isShown, worldMatrix } from '../../scene/measure.ts';
import type { SceneNode } from '../../scene/node.ts';
import type { Stage } from '../stage.ts';
import { linesInView } from './drawn-lines.ts';
import { gistOf } from './own-text.ts';
import { cssOverLines, OVER_DRAWING, OVER_DRAWING_STYLES } from './text-css.ts';

export type Copy = readonly [text: string, cssText: string];

/** The lines in view that a node draws and the page does not have, such as those of `<nc-draw>`. */
export function copiesOf(node: SceneNode, { viewport }: Stage): Copy[] {
  const { element, presence } = node;
  // Tables, tabs, fields and rich text keep real text of their own.
  const hasRealText = presence === 'text' || (node.isPart && node.parent!.presence === 'box');
  if (hasRealText || !isShown(node) || element.shadowRoot?.textContent?.trim()) return [];
  const content = presence === 'box' ? gistOf(element.textContent) : '';
  const toOverlay = multiply(viewport.toCss, worldMatrix(node));
  return linesInView(node, viewport)
    .filter(([{ text }]) => !content.includes(gistOf(text)))
    .map(([line, transform]) => [
      line.text,
      cssOverLines([line], multiply(toOverlay, transform), { whiteSpace: 'pre-wrap' }),
    ]);
}

/** Holds copies of drawn text. Its root is closed, so that only find in page sees them. */
export class Copies {
  readonly #overlay: HTMLElement;
  readonly #byNode = new Map<SceneNode, HTMLElement>();
  #root: ShadowRoot | undefined;

  constructor(overlay: HTMLElement) {
    this.#overlay = overlay;
  }

  set(node: SceneNode, copies: readonly Copy[]): void {
    this.#byNode.get(node)?.remove();
    this.#byNode.delete(node);
    if (!copies.length) return;
    if (!this.#root) {
      const host = this.#overlay.appendChild(create('div'));
      host.ariaHidden = 'true';
      this.#root = host.attachShadow({ mode: 'closed' });
      adoptStyles(this.#root, OVER_DRAWING_STYLES);
    }
    const group = create('div');
    for (const [text, cssText] of copies) {
      const copy = group.appendChild(create('span', '', new Text(text)));
      copy.className = OVER_DRAWING;
      copy.style.cssText = cssText;
    }
    this.#byNode.set(node, this.#root.appendChild(group));
  }

  remove(): void {
    this.#root?.host.remove();
  }
}
