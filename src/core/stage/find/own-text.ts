import { adoptStyles } from '../../dom/elements.ts';
import { templateOf } from '../../dom/flat-tree.ts';
import { isText } from '../../dom/realm.ts';
import { Slots } from '../../dom/slots.ts';
import { readTextContent } from '../../dom/text-content.ts';
import { isEmpty, overlaps, transformBox } from '../../math/box.ts';
import { geometryBounds, pathTo, unclippedBounds, worldMatrix } from '../../scene/measure.ts';
import { nodeOf, type SceneNode } from '../../scene/node.ts';
import { protocolsOf, SCROLLS } from '../../scene/protocols.ts';
import type { Stage } from '../stage.ts';
import { linesOf } from './drawn-lines.ts';
import { cssOverBox, cssOverLines, OVER_DRAWING, OVER_DRAWING_STYLES } from './text-css.ts';

// The page renders an element's text content for screen readers, cut off in a corner. This moves it
// over the drawn text, where find in page then shows it and scrolls to it.

const styledRoots = new WeakSet<ShadowRoot>();

/** Letters alone, since wrapping, an ellipsis and `text-transform` change the rest. */
export const gistOf = (text: string): string => text.replace(/[\s…]/g, '').toUpperCase();

/** A select has only options, whose text it draws but the page does not render. */
const hasLabel = ({ childNodes }: Element): boolean =>
  [...childNodes].some((child) =>
    isText(child) ? child.data.trim() : !(child as Element).shadowRoot,
  );

/** No search can scroll to what lies outside the canvas, unless that is in a scroller. */
function isReachable(node: SceneNode, { viewport }: Stage): boolean {
  return (
    overlaps(transformBox(worldMatrix(node), unclippedBounds(node)), viewport.visible) ||
    pathTo(node).some((up) => protocolsOf(up)[SCROLLS])
  );
}

/** The CSS that puts a node's own text over its drawing. Empty if it has no such text. */
export function cssOfOwnText(node: SceneNode, stage: Stage): string {
  const { element, presence } = node;
  if (presence === 'none' || !element.firstChild || templateOf(element) || !Slots.canHost(element))
    return '';
  // Shapes inside it would be moved and restyled along with the text.
  if (node.children?.list.some((child) => !child.isPart && !child.hidden)) return '';
  if (!isReachable(node, stage)) return '';
  const lines = linesOf(node);
  if (presence === 'box' && !(lines.length && hasLabel(element))) return '';
  const content = readTextContent(element);
  if (presence === 'box' && !gistOf(content).startsWith(gistOf(lines[0].text))) return '';

  const transform = stage.boxes.toHolder(node, stage.viewport.toCss);
  // What is deeper inside it, or is a picture, would show.
  const veil =
    element.firstElementChild &&
    element.querySelector(':scope > * > *, :scope > :empty:not(br, slot)')
      ? 'opacity:0'
      : '';
  if (!lines.length) {
    const bounds = node.outline ? geometryBounds(node) : unclippedBounds(node);
    return isEmpty(bounds) ? '' : cssOverBox(content, bounds, transform) + veil;
  }
  const options = stage.fonts.users.get(node) ?? {};
  const top = options.whiteSpace?.startsWith('pre') ? geometryBounds(node).minY : undefined;
  return `${cssOverLines(lines, transform, options, top)}text-transform:${node.style.textTransform};${veil}`;
}

/** Applies that CSS. Returns whether the element had to be given a shadow root for it. */
export function placeOwnText({ element }: SceneNode, cssText: string): boolean {
  const isNew = !element.shadowRoot;
  const slots = Slots.of(element);
  if (isNew) slots.show((child) => !nodeOf(child));
  slots.container.style.cssText = cssText;
  slots.container.classList.toggle(OVER_DRAWING, !!cssText);
  if (!styledRoots.has(slots.root)) adoptStyles(slots.root, OVER_DRAWING_STYLES);
  styledRoots.add(slots.root);
  return isNew;
}
