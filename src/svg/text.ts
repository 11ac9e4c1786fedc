import { boxOfRect, inflate, matrix, RADIANS_PER_DEGREE } from '../core/extension.ts';
import type { Context } from './context.ts';
import { writePaints } from './paints.ts';
import { hold, plan, type Plan } from './plan.ts';
import type { Item, Sandbox } from './sandbox.ts';
import { numbersIn } from './viewport.ts';

/** The characters of one text node. */
interface Run {
  readonly item: Item;
  readonly node: Text;
}

/** Characters that are drawn as one, and the index of the first in the whole text. */
interface Piece {
  readonly item: Item;
  readonly text: string;
  readonly start: number;
}

const SHARES = { start: 0, middle: 0.5, end: 1 } as Partial<Record<string, number>>;
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The browser lays the text out. Each stretch in one style becomes an element where it has put that. */
export function textPlan(item: Item, context: Context): [Plan, Context] | undefined {
  const element = item.element as SVGTextElement;
  const runs = fill(item, context);
  const count = element.getNumberOfChars();
  const pieces = piecesOf(runs, item).filter(({ text, start }) => text.trim() && start < count);
  if (!pieces.length) return;
  const bounds = boxOfRect(element.getBBox());
  const convert = (piece: Piece, around: Context): [Plan, Context] => {
    const made = place(piece, element, pieces.length === 1, around);
    made.box = made.ink = bounds;
    return [made, writePaints(piece.item, made, around, bounds)];
  };
  let result: [Plan, Context];
  if (pieces.length === 1 && !element.getRotationOfChar(pieces[0].start)) {
    result = convert(pieces[0], context);
  } else {
    const group = plan('group');
    const inner = writePaints(item, group, context);
    const children = pieces.map((piece) => turn(convert(piece, inner)[0], element, piece));
    result = [Object.assign(hold(group, children), { box: bounds }), inner];
  }
  result[0].ink = inflate(bounds, Number(result[1].inherited['stroke-width']));
  return result;
}

/** Gives the stand-ins their text, with white space already collapsed so that indices agree. */
function fill(text: Item, { job }: Context): Run[] {
  const runs: Run[] = [];
  let afterSpace = true;
  let kept = false;

  function visit(item: Item): void {
    const { element, source, children } = item;
    element.replaceChildren();
    element.setAttributeNS(XML_NAMESPACE, 'xml:space', 'preserve');
    if (source.tag === 'textPath') {
      const path = job.sandbox.itemAt(source.attributes.get('href'), 'path');
      if (!path) return job.skip(source, 'its href is no path of this file');
      path.element.setAttribute('d', path.source.attributes.get('d') ?? '');
      path.element.setAttribute('transform', path.source.attributes.get('transform') ?? '');
      element.setAttribute('href', `#${path.element.id}`);
    }
    for (const child of source.children) {
      if (typeof child !== 'string') {
        const inner = children.find((other) => other.source === child);
        if (!inner || !/^(?:tspan|textPath|a)$/.test(child.tag)) continue;
        element.append(inner.element);
        if (job.sandbox.styleOf(inner).display !== 'none') visit(inner);
        continue;
      }
      kept = keepsSpaces(item);
      let data = child.replace(kept ? /\r?[\n\t]/g : /[ \r\n\t]+/g, ' ');
      if (afterSpace && !kept) data = data.replace(/^ /, '');
      if (data) afterSpace = data.endsWith(' ');
      if (data) runs.push({ item, node: element.appendChild(new Text(data)) });
    }
  }

  visit(text);
  const last = runs.at(-1)?.node;
  if (last && !kept) last.data = last.data.replace(/ $/, '');
  return runs;
}

function keepsSpaces(item: Item | undefined): boolean {
  if (!item) return false;
  const { attributes } = item.source;
  if (/white-space:\s*pre/.test(attributes.get('style') ?? '')) return true;
  const space = attributes.get('xml:space');
  return space ? space === 'preserve' : keepsSpaces(item.parent);
}

/** Letters that have places or turns of their own each make a piece. */
function piecesOf(runs: Run[], text: Item): Piece[] {
  const isSpaced = (item: Item): boolean => {
    const { tag, attributes } = item.source;
    const { wordSpacing, writingMode } = getComputedStyle(item.element);
    return (
      tag === 'textPath' ||
      attributes.has('rotate') ||
      attributes.has('textLength') ||
      ['x', 'y', 'dx', 'dy'].some((name) => /\S[\s,]+\S/.test(attributes.get(name) ?? '')) ||
      numbersIn(wordSpacing).some(Boolean) ||
      /^(?:vertical|tb)/.test(writingMode) ||
      (item !== text && isSpaced(item.parent!))
    );
  };
  let next = 0;
  return runs.flatMap(({ item, node: { data } }) => {
    const parts = isSpaced(item)
      ? Array.from(new Intl.Segmenter().segment(data), ({ segment }) => segment)
      : [data];
    return parts.map((part) => ({ item, text: part, start: (next += part.length) - part.length }));
  });
}

/** Text in one piece keeps its anchor, so that it grows the right way when it is edited. */
function place(piece: Piece, element: SVGTextElement, isAlone: boolean, { job }: Context): Plan {
  const { item, start } = piece;
  const text = piece.text.trim();
  const first = start + piece.text.indexOf(text);
  const font = getComputedStyle(item.element);
  const from = element.getStartPositionOfChar(first);
  let [left, right, y] = [from.x, from.x, from.y];
  if (!element.getRotationOfChar(first)) {
    if (hasOwnBaseline(item)) y = element.getExtentOfChar(first).y + ascentOf(font, element);
    const last = Math.min(first + text.length, element.getNumberOfChars()) - 1;
    // In text of mixed directions, any character can be the leftmost.
    const indices = /[\u0590-\u08ff]/.test(text)
      ? Array.from({ length: last - first + 1 }, (_, i) => first + i)
      : [first, last];
    for (const { x, width } of indices.map((index) => element.getExtentOfChar(index)))
      [left, right] = [Math.min(left, x), Math.max(right, x + width)];
  }
  const anchor = isAlone ? (SHARES[job.sandbox.styleOf(item)['text-anchor']] ?? 0) : 0;
  const share = font.direction === 'rtl' && isAlone ? 1 - anchor : anchor;
  const optional = {
    'font-weight': font.fontWeight !== '400' && font.fontWeight,
    'font-style': font.fontStyle !== 'normal' && font.fontStyle,
    'font-variant': font.fontVariantCaps === 'small-caps' && 'small-caps',
    'letter-spacing': parseFloat(font.letterSpacing),
    'text-transform': /case|capitalize/.test(font.textTransform) && font.textTransform,
    'text-decoration': decorationOf(item, job.sandbox),
    'white-space': text.includes('  ') && 'pre-wrap',
    opacity: item.element !== element && Number(font.opacity) < 1 && font.opacity,
  };
  const attributes = {
    'font-family': font.fontFamily,
    'font-size': parseFloat(font.fontSize),
    baseline: 'alphabetic',
    align: ['left', 'center', 'right'][2 * share],
    ...(Object.fromEntries(Object.entries(optional).filter(([, value]) => value)) as object),
  };
  return {
    ...plan('text', attributes),
    text,
    origin: { x: left + (right - left) * share, y },
  };
}

const hasOwnBaseline = ({ declared, parent }: Item): boolean =>
  [...declared].some((name) => name.includes('baseline')) || (!!parent && hasOwnBaseline(parent));

/** A character's position is on whichever baseline it has, so the alphabetic one is found from its top. */
function ascentOf(
  { fontFamily, fontSize, fontWeight }: CSSStyleDeclaration,
  beside: Element,
): number {
  const sample = beside.cloneNode() as SVGTextElement;
  Object.assign(sample.style, { fontFamily, fontSize, fontWeight });
  for (const name of ['dominant-baseline', 'alignment-baseline'])
    sample.style.setProperty(name, 'alphabetic', 'important');
  sample.append('x');
  beside.after(sample);
  const ascent = sample.getStartPositionOfChar(0).y - sample.getExtentOfChar(0).y;
  sample.remove();
  return ascent;
}

function decorationOf(item: Item | undefined, sandbox: Sandbox): string | undefined {
  if (!item) return;
  const line = sandbox.styleOf(item)['text-decoration-line'];
  return line === 'none' ? decorationOf(item.parent, sandbox) : line;
}

function turn(letters: Plan, element: SVGTextElement, { start }: Piece): Plan {
  const angle = element.getRotationOfChar(start) * RADIANS_PER_DEGREE;
  const [cos, sin, { x, y }] = [Math.cos(angle), Math.sin(angle), letters.origin!];
  letters.matrix = matrix(cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y);
  return letters;
}
