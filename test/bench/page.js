// Runs one contender through one scene, in a page of its own.
import { listComparisons, measureComparison } from './comparisons.js';
import { pageScenes } from './pages.js';
import { HEIGHT, SCENES, WIDTH } from './scenes.js';

const CONTENDERS = {
  'nc-elements': [() => import('./contenders/nc-elements.js')],
  'by hand': [() => import('./contenders/by-hand.js')],
  Konva: [() => import('./contenders/konva.js')],
  'Konva cached': [() => import('./contenders/konva.js'), 'cached'],
  Leafer: [() => import('./contenders/leafer.js')],
  'PixiJS canvas': [() => import('./contenders/pixi.js'), 'canvas'],
  'PixiJS WebGL': [() => import('./contenders/pixi.js'), 'webgl'],
};

const BLOCK = 8;
const FRAMES_PER_TURN = 5;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The picture on white, averaged over blocks so that anti-aliasing does not count. */
function thumbnail(canvas) {
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  const blocks = new Array((WIDTH / BLOCK) * (HEIGHT / BLOCK) * 3).fill(0);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const [x, y] = [pixel % WIDTH, Math.floor(pixel / WIDTH)];
    const block = Math.floor(y / BLOCK) * (WIDTH / BLOCK) + Math.floor(x / BLOCK);
    for (let i = 0; i < 3; i++) blocks[block * 3 + i] += data[pixel * 4 + i] / BLOCK ** 2;
  }
  return blocks;
}

async function create(name, sceneName, shapes) {
  const [load, variant] = CONTENDERS[name];
  const { setUp } = await load();
  const contender = await setUp(document.querySelector('#container'), sceneName, shapes, variant);
  await nextFrame();
  const heapBefore = await window.weighHeap();
  const start = performance.now();
  for (const shape of shapes) contender.add(shape);
  contender.draw();
  // Work that a contender leaves to microtasks or to the page's layout counts too.
  await null;
  void document.body.offsetWidth;
  return { contender, time: performance.now() - start, heapBefore };
}

async function* measure(name, sceneName) {
  const { warmUp, steps, step, per = 1, gesture, shapes: makeShapes } = SCENES[sceneName];
  const shapes = await makeShapes();
  const { contender, time, heapBefore } = await create(name, sceneName, shapes);
  if (!step) {
    const picture = Float32Array.from(thumbnail(contender.canvas));
    const heap = (await window.weighHeap()).map((bytes, i) => bytes - heapBefore[i]);
    // These would otherwise be collected before the weighing.
    window.kept = [contender, shapes];
    return { times: [time], picture: [...picture], heap };
  }
  const times = [];
  let picked;
  for (let frame = 0; frame < warmUp + steps; frame++) {
    await nextFrame();
    const start = performance.now();
    picked = step(contender, shapes, frame);
    if (frame >= warmUp) times.push((performance.now() - start) / per);
    if (frame < warmUp + steps - 1 && !gesture) yield;
  }
  if (gesture) {
    await contender.rest?.();
    const mean = times.reduce((sum, one) => sum + one) / steps;
    return { times: [mean], picture: thumbnail(contender.canvas) };
  }
  // A WebGL canvas holds its picture only until the page has shown it.
  if (picked) contender.draw();
  return { times, picture: thumbnail(contender.canvas), picked: picked?.map(contender.indexOf) };
}

async function* measureWidgets(_contender, scene) {
  return yield* (await import('./widgets.js')).measureWidgets(scene, nextFrame);
}

const MEASURES = { measure, measureComparison, measureWidgets };
let running;

/** Runs a few more frames of a measure. Returns its result once it has one. */
window.takeTurn = async (kind, ...args) => {
  running ??= MEASURES[kind](...args, nextFrame);
  for (let frame = 0; frame < FRAMES_PER_TURN; frame++) {
    const { done, value } = await running.next();
    if (done) return value;
  }
};

/** How many animation frames a contender asks for in a second in which nothing changes. */
window.countIdleFrames = async (name) => {
  await create(name, 'sparse', SCENES.moving.shapes());
  for (let i = 0; i < 10; i++) await nextFrame();
  const before = window.frameRequests;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return window.frameRequests - before;
};

window.listComparisons = listComparisons;

Object.assign(window, pageScenes);
