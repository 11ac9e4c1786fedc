import { expect } from '@open-wc/testing';
import { scene } from '../../support/scene.js';

/** A canvas of 200 by 200 px with one space in it. */
export const inSpace = (content, attributes = '') =>
  scene(`<nc-space ${attributes}>${content}</nc-space>`);

export function expectPoint(actual, expected, tolerance = 1e-3) {
  expected.forEach((n, i) => expect(actual['xyz'[i]], 'xyz'[i]).to.be.closeTo(n, tolerance));
}

/** From the canvas's px to the window's. */
export function onPage(canvas, { x, y }) {
  const { left, top } = canvas.getBoundingClientRect();
  return [left + x, top + y];
}

const AXES = ['x', 'y', 'z'];
const minus = (a, b) => AXES.map((axis) => a[axis] - b[axis]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

/** How far along a ray a triangle is, by Möller and Trumbore, and whether its front is met. */
function meet(from, way, a, b, c) {
  const [ab, ac, start] = [minus(b, a), minus(c, a), minus(from, a)];
  const [p, q] = [cross(way, ac), cross(start, ab)];
  const det = dot(ab, p);
  const [u, v] = [dot(start, p) / det, dot(way, q) / det];
  return u >= 0 && v >= 0 && u + v <= 1 && { t: dot(ac, q) / det, front: det > 0 };
}

/** Returns a function that finds the nearest convex face at a pixel, by trying every triangle. */
export function rayCaster(space) {
  const { yaw, pitch, zoom, distance, near, projection } = space;
  const camera = new DOMMatrix(`rotateY(${yaw}deg) rotateX(${pitch}deg)`);
  const faces = [...space.querySelectorAll('*')].flatMap((solid) => {
    const own = [];
    for (let face; (face = solid.getFace?.(own.length));) own.push({ solid, ...face });
    return own;
  });
  return (left, top) => {
    const [x, y] = [(left - 100) / zoom, (top - 100) / zoom];
    const flat = projection === 'orthographic';
    const from = camera.transformPoint(flat ? { x, y, z: 1e4 } : { z: distance });
    const way = minus(camera.transformPoint({ x, y }), from);
    let best = { t: Infinity };
    for (const face of faces) {
      const { points, solid } = face;
      for (let i = 2; i < points.length; i++) {
        const hit = meet(from, way, points[0], points[i - 1], points[i]);
        if (!hit || !(hit.front || solid.backface === 'visible')) continue;
        if (hit.t < best.t && (flat || hit.t > near / distance)) best = { t: hit.t, face };
      }
    }
    return best.face;
  };
}
