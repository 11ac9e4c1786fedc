import '../../../dist/nc-elements.js';
import { hashToUnit } from '../../../src/core/math/random.ts';

/** Square pixels of world for each collider. */
const ROOM = 2500;

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Circles and turned boxes that bounce about a square. A step moves them, tests them and fires events. */
const colliders = (count) => async (container) => {
  let drawn = 0;
  const random = () => hashToUnit(1, drawn++);
  const side = Math.sqrt(count * ROOM);
  const canvas = container.appendChild(create('nc-canvas', { width: 320, height: 180 }));
  const collisions = create('nc-collisions', { subjects: 'nc-circle, nc-rect' });
  canvas.append(collisions);
  for (let i = 0; i < count; i++) {
    const size = 4 + random() * 12;
    const shape =
      i % 2
        ? create('nc-circle', { radius: size / 2 })
        : create('nc-rect', { width: size, height: size, rotation: random() * 90 });
    Object.assign(shape, { x: random() * side, y: random() * side });
    Object.assign(shape, { minX: 0, maxX: side, minY: 0, maxY: side });
    shape.appendChild(create('nc-body', { bounce: 1 })).move(random() * 360, 30 + random() * 60);
    canvas.append(shape);
  }
  canvas.clock.paused = true;
  await canvas.updateComplete;
  return () => {
    canvas.clock.step();
    return `${collisions.contacts.length} contacts`;
  };
};

export const SCENES = {
  colliders: {
    title: 'Moving colliders at one density, without drawing',
    contenders: { '1,000': colliders(1000), '10,000': colliders(10_000) },
    limits: [['10,000', '1,000', 15]],
    warmUp: 60,
  },
};
