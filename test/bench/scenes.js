// The one seeded description of each scene that every contender draws.
export const WIDTH = 1280;
export const HEIGHT = 720;
// prettier-ignore
const COLORS = ['#e5484d', '#f76b15', '#ffc53d', '#46a758', '#12a594', '#0090ff', '#6e56cf', '#d6409f'];

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `x`, `y` is a rect's top-left and a circle's centre. A circle's `width` is its diameter. */
function makeShapes(count, spread = 1) {
  const random = seeded(count);
  const side = () => 4 + Math.floor(random() * 13);
  return Array.from({ length: count }, () => ({
    round: random() >= 0.6,
    x: random() * WIDTH * spread,
    y: random() * HEIGHT * spread,
    width: side(),
    height: side(),
    color: COLORS[Math.floor(random() * COLORS.length)],
    dx: random() * 4 - 2,
    dy: random() * 4 - 2,
  }));
}

function nudge(shapes, index, contender) {
  const shape = shapes[index];
  shape.x = (shape.x + shape.dx + WIDTH) % WIDTH;
  shape.y = (shape.y + shape.dy + HEIGHT) % HEIGHT;
  contender.move(index, shape.x, shape.y);
}

/** `step` is what gets timed; without one, it is the creation. `per` is the operations in a step. */
export const SCENES = {
  moving: {
    shapes: () => makeShapes(10_000),
    warmUp: 15,
    steps: 30,
    step(contender, shapes) {
      for (let i = 0; i < shapes.length; i++) nudge(shapes, i, contender);
      contender.draw();
    },
  },
  sparse: {
    shapes: () => makeShapes(50_000),
    warmUp: 15,
    steps: 20,
    // Another ten each frame, at any depth, so that no contender can keep them on a layer apart.
    step(contender, shapes, frame) {
      for (let i = 0; i < 10; i++)
        nudge(shapes, ((frame * 10 + i) * 7919) % shapes.length, contender);
      contender.draw();
    },
  },
  panning: {
    shapes: () => makeShapes(100_000, 10),
    warmUp: 15,
    steps: 30,
    step(contender, shapes, frame) {
      contender.pan(2000 + frame * 23.5, 1500 + frame * 11.25);
      contender.draw();
    },
  },
  picking: {
    shapes: () => makeShapes(50_000),
    warmUp: 3,
    steps: 8,
    per: 100,
    step(contender, shapes, frame) {
      const random = seeded(frame + 1);
      const at = (size) => Math.floor(random() * size) + 0.5;
      return Array.from({ length: 100 }, () => contender.pick(at(WIDTH), at(HEIGHT)));
    },
  },
  creating: { shapes: () => makeShapes(100_000) },
};
