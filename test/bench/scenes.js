// The one seeded description of each scene that every contender draws.
export const WIDTH = 1280;
export const HEIGHT = 720;
// prettier-ignore
const COLORS = ['#e5484d', '#f76b15', '#ffc53d', '#46a758', '#12a594', '#0090ff', '#6e56cf', '#d6409f'];

/** A label's `y` is the top of its line, `ascent` above its baseline. */
export const FONT = { size: 12, family: 'Liberation Sans', ascent: 11, lineHeight: 14 };

/** `--scale` shrinks every scene, to show what grows faster than its work. */
export const SCALE = Number(new URLSearchParams(location.search).get('scale') ?? 1);
export const scaled = (count) => Math.round(count * SCALE);

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `x`, `y` is a rect's top-left and a circle's centre. A circle's `width` is its diameter. */
function makeShapes(count, spread = 1) {
  const random = seeded(count);
  const side = () => 4 + Math.floor(random() * 13);
  return Array.from({ length: scaled(count) }, () => ({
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

/** Each county is a `d` and its `rings`, fitted to the canvas. */
async function makeCounties() {
  const { feature } = await import('topojson-client');
  const { default: url } = await import('us-atlas/counties-albers-10m.json?url');
  const atlas = await (await fetch(url)).json();
  const { features } = feature(atlas, atlas.objects.counties);
  return features.slice(0, scaled(features.length)).map(({ geometry }, i) => {
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    const rings = polygons.map(([outer]) => outer.flatMap(([x, y]) => [x * 1.15 + 80, y * 1.15]));
    const d = rings.map((ring) => `M${ring.join(' ')}Z`).join('');
    return { x: 0, y: 0, d, rings, color: COLORS[i % COLORS.length] };
  });
}

/** Looks at a point near the middle. */
function lookAt(contender, dx, dy, zoom) {
  contender.pan((WIDTH / 2 + dx) * zoom - WIDTH / 2, (HEIGHT / 2 + dy) * zoom - HEIGHT / 2, zoom);
  contender.draw();
}

function moveAll(contender, shapes) {
  for (let i = 0; i < shapes.length; i++) nudge(shapes, i, contender);
  contender.draw();
}

function nudge(shapes, index, contender) {
  const shape = shapes[index];
  shape.x = (shape.x + shape.dx + WIDTH) % WIDTH;
  shape.y = (shape.y + shape.dy + HEIGHT) % HEIGHT;
  contender.move(index, shape.x, shape.y);
}

/**
 * `step` is what gets timed; without one, it is the creation. `per` is the operations in a step.
 * A `gesture` runs without a break, and its time is the mean of its frames, the first included.
 */
export const SCENES = {
  moving: {
    shapes: () => makeShapes(10_000),
    warmUp: 15,
    steps: 30,
    step: moveAll,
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
  instances: { shapes: () => makeShapes(1_000_000) },
  zooming: {
    shapes: () => makeShapes(100_000),
    warmUp: 0,
    steps: 30,
    gesture: true,
    // From 0.95 out to 0.6, with every shape on screen throughout.
    step: (contender, shapes, frame) =>
      lookAt(contender, frame * 5.3, frame * 2.7, 0.95 * 0.984 ** frame),
  },
  labels: {
    shapes: () => makeShapes(5000).map((shape, i) => ({ ...shape, text: `Label ${i}` })),
    warmUp: 10,
    steps: 20,
    step: moveAll,
  },
  counties: {
    shapes: makeCounties,
    warmUp: 10,
    steps: 20,
    step: (contender, shapes, frame) => lookAt(contender, frame * 3.1, frame * 1.3, 1.03 ** frame),
  },
  adding: {
    shapes: () => makeShapes(100_000),
    warmUp: 15,
    steps: 15,
    step(contender, shapes, frame) {
      shapes.push({ ...shapes[frame], x: shapes[frame].y, y: shapes[frame].x / 2 });
      contender.add(shapes.at(-1));
      contender.draw();
    },
  },
  removing: {
    shapes: () => makeShapes(100_000),
    warmUp: 15,
    steps: 15,
    step(contender, shapes, frame) {
      contender.remove(((frame + 1) * 7919) % shapes.length);
      contender.draw();
    },
  },
};
