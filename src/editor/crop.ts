import {
  clamp,
  type ImagePrimitive,
  type Point,
  type SceneNode,
  sizeOfImage,
  transformPoint,
  untransformPoint,
} from '../core/extension.ts';
import { type ConstrainCallback, Constraint } from './constraint.ts';
import type { Handle } from './frame.ts';
import { writeProperties } from './history.ts';
import { putOriginAt, tidy } from './reshape.ts';

export const CROPPED = ['x', 'y', 'width', 'height', 'crop'];

/** What an image shows, once it has loaded. */
export const imageOf = ({ primitives }: SceneNode): ImagePrimitive | undefined =>
  primitives.find((primitive) => primitive.kind === 'image');

/** Returns a function that moves an image's edges with a handle, while its picture stays still. */
export function cropper(
  node: SceneNode,
  handle: Handle,
  constrain: ConstrainCallback | undefined,
): (by: Point) => void {
  const { source, rect, image } = imageOf(node)!;
  const whole = sizeOfImage(image);
  const start = { ...node.matrix };
  const constraint = new Constraint([node], constrain, CROPPED);
  return (by) => {
    const moved = untransformPoint({ ...start, e: 0, f: 0 }, by.x, by.y);
    const [across, down] = (
      [
        ['x', 'width'],
        ['y', 'height'],
      ] as const
    ).map(([axis, side]) => {
      const scale = rect[side] / source[side];
      const least = Math.min(source[side], 1 / scale);
      let [from, to] = [source[axis], source[axis] + source[side]];
      if (handle[axis] === 0) from = clamp(from + moved[axis] / scale, 0, to - least);
      if (handle[axis] === 1) to = clamp(to + moved[axis] / scale, from + least, whole[side]);
      return {
        from,
        length: to - from,
        shown: (to - from) * scale,
        at: rect[axis] + (from - source[axis]) * scale,
      };
    });
    const crop = [across.from, down.from, across.length, down.length].map((value) => tidy(value));
    writeProperties(node.element, { crop, width: tidy(across.shown), height: tidy(down.shown) });
    putOriginAt(node, transformPoint(start, across.at, down.at));
    constraint.apply();
  };
}
