import {
  cssTypes,
  expandColors,
  fadePaint,
  memoize,
  type Paint,
  quote,
  type SceneNode,
  stageOfNode,
} from '../../core/extension.ts';
import type { Look } from './paint-instances.ts';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** Resolves items' fills for a node. One that is missing or bad gives `usual`. */
export function fillsOf(
  node: SceneNode,
  palette: readonly string[],
  usual: Paint | null,
): Look['fillOf'] {
  const stage = stageOfNode(node)!;
  let reported = false;
  const refuse = (fill: unknown): Paint | null => {
    const expected = 'expected a colour, or an index into its palette';
    if (!reported) node.fault('fills', `has an item with the fill ${quote(fill)}; ${expected}`);
    reported = true;
    return usual;
  };
  const resolve = memoize((fill) => {
    const expanded = expandColors(node, fill);
    return !expanded.includes('var(') && cssTypes.color.parse(expanded)
      ? stage.resolveColor(expanded)
      : refuse(fill);
  });
  const listed = palette.map((entry) => resolve(entry));
  const fillOf: Look['fillOf'] = (fill) => {
    if (typeof fill === 'string') return HEX.test(fill) ? fill : resolve(fill);
    if (fill === undefined || fill === null) return usual;
    return (typeof fill === 'number' && listed[fill]) || refuse(fill);
  };
  const { fillOpacity } = node.style;
  if (fillOpacity >= 1) return fillOf;
  const fadedUsual = fadePaint(usual, fillOpacity);
  const faded = memoize((color) => fadePaint(color, fillOpacity));
  return (fill) => {
    const paint = fillOf(fill);
    return typeof paint === 'string' ? faded(paint) : fadedUsual;
  };
}
