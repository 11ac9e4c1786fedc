import { HEIGHT, WIDTH } from '../scenes.js';

const LARGEST_SHAPE = 16;

export function inView({ x, y }, left, top, zoom = 1) {
  return (
    x > left - LARGEST_SHAPE &&
    x < left + WIDTH / zoom + LARGEST_SHAPE &&
    y > top - LARGEST_SHAPE &&
    y < top + HEIGHT / zoom + LARGEST_SHAPE
  );
}

/** The culling that Konva's and PixiJS's docs leave to the application. Reports only changes. */
export function culler(shapes, setVisible) {
  const visible = new Uint8Array(shapes.length).fill(1);
  return (left, top) => {
    for (let i = 0; i < shapes.length; i++) {
      const now = Number(inView(shapes[i], left, top));
      if (now !== visible[i]) setVisible(i, !!(visible[i] = now));
    }
  };
}
