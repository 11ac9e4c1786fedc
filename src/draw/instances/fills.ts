import { memoize } from '../../core/memoize.ts';
import type { Paint } from '../../core/primitives/primitives.ts';
import type { SceneNode } from '../../core/scene/node.ts';
import type { Stage } from '../../core/stage/stage.ts';
import { color } from '../../core/values/css-values.ts';
import { quote } from '../../core/scene/faults.ts';
import { expandColors } from '../../core/stage/variables.ts';
import type { Look } from './paint-instances.ts';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** Resolves items' fills for a node. One that is missing or bad gives `usual`. */
export function fillsOf(
  node: SceneNode,
  palette: readonly string[],
  usual: Paint | null,
): Look['fillOf'] {
  const { probe } = (node.scene!.host as Stage).updater.builder;
  let reported = false;
  const refuse = (fill: unknown): Paint | null => {
    const expected = 'expected a colour, or an index into its palette';
    if (!reported) node.fault('fills', `has an item with the fill ${quote(fill)}; ${expected}`);
    reported = true;
    return usual;
  };
  const resolve = memoize((fill) => {
    const expanded = expandColors(node, fill);
    return !expanded.includes('var(') && color.parse(expanded)
      ? probe.color(expanded)
      : refuse(fill);
  });
  const listed = palette.map((entry) => resolve(entry));
  return (fill) => {
    if (typeof fill === 'string') return HEX.test(fill) ? fill : resolve(fill);
    if (fill === undefined || fill === null) return usual;
    return (typeof fill === 'number' && listed[fill]) || refuse(fill);
  };
}
