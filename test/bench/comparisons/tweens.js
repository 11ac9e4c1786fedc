import { tween } from '../../../dist/nc-elements.js';
import { setUp } from '../contenders/nc-elements.js';
import { SCENES as PEER_SCENES } from '../scenes.js';

const [STEP, DURATION, DISTANCE] = [1 / 60, 5, 60];

/** The shapes of the all-moving scene, each with a place to go. */
function build(container) {
  const contender = setUp(container);
  const shapes = PEER_SCENES.moving.shapes();
  shapes.forEach(contender.add);
  const canvas = container.firstChild;
  const elements = [...canvas.firstChild.children];
  canvas.clock.paused = true;
  const goals = shapes.map(({ x, y, dx, dy }) => ({ x: x + dx * DISTANCE, y: y + dy * DISTANCE }));
  const note = () => `the last shape is at x = ${elements.at(-1).x.toFixed(3)}`;
  return { canvas, draw: contender.draw, shapes, elements, goals, note };
}

export const SCENES = {
  tweening: {
    title: '10,000 running tweens of x and y, with their frame',
    limits: [['tweens', 'set by hand', 1.2]],
    contenders: {
      tweens(container) {
        const { canvas, draw, elements, goals, note } = build(container);
        elements.forEach((element, i) => tween(element, goals[i], { duration: DURATION }));
        return () => {
          canvas.clock.step(STEP);
          draw();
          return note();
        };
      },
      'set by hand'(container) {
        const { draw, shapes, elements, goals, note } = build(container);
        return (frame) => {
          const t = 1 - (1 - ((frame + 1) * STEP) / DURATION) ** 2;
          for (let i = 0; i < elements.length; i++) {
            elements[i].x = shapes[i].x + (goals[i].x - shapes[i].x) * t;
            elements[i].y = shapes[i].y + (goals[i].y - shapes[i].y) * t;
          }
          draw();
          return note();
        };
      },
    },
  },
};
