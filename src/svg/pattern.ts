import {
  type Batch,
  clamp,
  inkBounds,
  matrix,
  multiply,
  type Pattern,
  pictureOf,
  type Primitive,
  type SceneNode,
  type Size,
} from '../core/extension.ts';
import { MAX_TILE_SIDE } from './limits.ts';

type Shape = Exclude<Primitive, { kind: 'image' }>;

/**
 * Paints the fill or the stroke of a shape with tiles of what a node holds. As in a browser, one tile is
 * drawn at the size that it has on screen, and repeated.
 */
export function patterned(
  shape: Shape,
  role: 'fill' | 'stroke',
  tile: SceneNode,
  size: Size,
  opacity: number,
): Batch {
  let painted: Shape | undefined;
  let pixels: Size | undefined;
  return {
    kind: 'batch',
    bounds: inkBounds(shape),
    render(renderer, toDevice, alpha) {
      const { a, b, c, d } = multiply(toDevice, tile.matrix);
      const [width, height] = [size.width * Math.hypot(a, b), size.height * Math.hypot(c, d)].map(
        (side) => clamp(Math.round(side), 1, MAX_TILE_SIDE),
      );
      if (width !== pixels?.width || height !== pixels.height) {
        pixels = { width, height };
        const image = pictureOf(
          tile,
          matrix(width / size.width, 0, 0, height / size.height),
          pixels,
        );
        const transform = multiply(
          tile.matrix,
          matrix(size.width / width, 0, 0, size.height / height),
        );
        const paint: Pattern = {
          type: 'pattern',
          image,
          origin: { x: 0, y: 0 },
          repeat: 'repeat',
          opacity,
          transform,
        };
        painted =
          role === 'fill'
            ? { ...shape, fill: paint, stroke: null }
            : { ...shape, fill: null, stroke: { ...shape.stroke!, paint } };
      }
      renderer.draw(painted!, toDevice, alpha);
    },
  };
}
