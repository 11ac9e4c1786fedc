import {
  flatChildNodes,
  followContentStyles,
  fontOf,
  isHtml,
  isText,
  LINE_BREAK,
  nodeOf,
  Slots,
  type Style,
} from '../core/extension.ts';
import type { TextStyle } from './attributed-text.ts';
import { type Block, collapseSpaces, type Span } from './blocks.ts';

/** Reads an element's children with the styles that the page's CSS gives them. */
export function blocksOfHtml(host: Element, base: Style): Block[] {
  const slots = Slots.of(host);
  followContentStyles(nodeOf(host)!);
  Slots.reveal(host);
  slots.includeAll();
  // The children inherit from here, so `1.2em` and `bolder` count from the element's attributes.
  const { font, letterSpacing } = fontOf(base);
  slots.container.style.cssText = `font:${font};line-height:${base.lineHeight};letter-spacing:${letterSpacing}px;color:${base.text};color:${base.fill}`;
  const inherited = getComputedStyle(slots.container).color;

  const read = (node: Node, outer: TextStyle, source?: Element): Span[] => {
    if (isText(node)) return [{ text: node.data, style: outer, source }];
    if (!isHtml(node) || nodeOf(node) || /^(?:script|style)$/.test(node.localName)) return [];
    const css = getComputedStyle(node);
    if (css.display === 'none' || !css.color) return [];
    if (node.localName === 'br') return [{ text: LINE_BREAK }];
    const style: TextStyle = {
      fontFamily: css.fontFamily,
      fontSize: css.fontSize,
      fontWeight: css.fontWeight,
      italic: css.fontStyle !== 'normal',
      lineHeight: css.lineHeight,
      letterSpacing: parseFloat(css.letterSpacing) || 0,
      fill: css.color === inherited ? base.fill || base.text : css.color,
      padding: parseFloat(css.paddingLeft),
      // These are not inherited, but they do show on all that is inside.
      background:
        css.backgroundColor === 'rgba(0, 0, 0, 0)' ? outer.background : css.backgroundColor,
      opacity: Number(css.opacity) * (outer.opacity ?? 1),
      underline: outer.underline || css.textDecorationLine.includes('underline'),
      strikethrough: outer.strikethrough || css.textDecorationLine.includes('line-through'),
      href: (node.localName === 'a' ? node.getAttribute('href') : null) ?? outer.href,
    };
    return [...flatChildNodes(node)].flatMap((child) => read(child, style, node));
  };
  const spans = collapseSpaces([...host.childNodes].flatMap((child) => read(child, {})));
  return spans.length ? [{ cells: [spans] }] : [];
}
