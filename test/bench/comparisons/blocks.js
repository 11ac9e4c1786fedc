// The benchmark's moving scene, described afresh in each frame.
import { circle, rectangle } from '../../../dist/nc-elements.js';
import { setUp } from '../contenders/by-hand.js';
import { finish } from '../contenders/finish.js';
import { HEIGHT, SCENES as SHARED, WIDTH } from '../scenes.js';

const { moving } = SHARED;

async function immediate(container, describe) {
  const shapes = moving.shapes();
  container.innerHTML = `<nc-canvas width="${WIDTH}" height="${HEIGHT}"><nc-draw></nc-draw></nc-canvas>`;
  const canvas = container.firstChild;
  const drawer = canvas.firstChild;
  drawer.render = (frame) => describe(shapes, frame);
  await canvas.updateComplete;
  const contender = {
    move() {},
    draw() {
      canvas.invalidate();
      canvas.flush();
      finish(canvas.canvas);
    },
  };
  return () => moving.step(contender, shapes);
}

export const SCENES = {
  blocks: {
    title: '10,000 blocks, described afresh in each frame',
    contenders: {
      blocks: (container) =>
        immediate(container, (shapes) =>
          shapes.map(({ round, x, y, width, height, color: fill }) =>
            round
              ? circle({ x, y, radius: width / 2, fill })
              : rectangle({ x, y, width, height, fill }),
          ),
        ),
      painter: (container) =>
        immediate(container, (shapes, { painter }) => {
          for (const { round, x, y, width, height, color: fill } of shapes) {
            if (round) painter.circle(x, y, width / 2, { fill });
            else painter.rect(x, y, width, height, { fill });
          }
        }),
      'by hand'(container) {
        const shapes = moving.shapes();
        const contender = setUp(container);
        shapes.forEach(contender.add);
        return () => moving.step(contender, shapes);
      },
    },
    limits: [
      ['blocks', 'by hand', 1.5],
      ['painter', 'by hand', 1.5],
    ],
  },
};
