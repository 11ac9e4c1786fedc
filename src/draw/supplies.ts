import type { Paint } from '../render/primitives.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Builder } from '../stage/builder.ts';
import * as css from '../style/css-values.ts';
import { resolveEffects } from '../style/effects.ts';
import { quote } from '../style/faults.ts';
import type { ValueType } from '../style/values.ts';
import { expandColors } from '../style/variables.ts';
import type { Supplies } from './marks.ts';

/** What blocks need, from a node that is being drawn. They report to `fault`. */
export function suppliesOf(node: SceneNode, builder: Builder, fault: Supplies['fault']): Supplies {
  const scene = node.scene!;
  const colors = new Map<string, Paint>();
  const checked = <T extends string>(name: string, type: ValueType<string>, value: T): T => {
    const text = expandColors(node, value);
    const parsed = !text.includes('var(') && type.parse(text);
    if (!parsed) throw new Error(`${name} is "${quote(value)}"; expected ${type.expected}`);
    return parsed as T;
  };
  return {
    style: node.style,
    paint(value, bounds) {
      let paint: Paint | null | undefined = colors.get(value);
      if (paint) return paint;
      paint = builder.paint(checked('a paint', css.paint, value), bounds);
      if (typeof paint === 'string') colors.set(value, paint);
      return paint;
    },
    text: (content, options) => builder.text(content, options),
    image(url, crossOrigin) {
      const { image, state } = builder.image(url, crossOrigin);
      return state === 'ready' ? image : undefined;
    },
    effects(style) {
      const blend = checked('blend', css.blend, style.blend);
      const shadow = checked('shadow', css.shadow, style.shadow);
      const filter = checked('filter', css.filter, style.filter);
      return resolveEffects({ ...style, blend, shadow, filter }, builder.probe);
    },
    tolerate: (distance) => (scene.hitTolerance = Math.max(scene.hitTolerance, distance)),
    fault,
  };
}
