import { expect } from '@open-wc/testing';
import { rectangle, richText } from 'nc-elements';
import { examplesOf } from '../../../support/families.js';
import { countDifferences, EXACT, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import { attach } from '../../../support/scene.js';

const [sprite, , bitmapText] = examplesOf().game;
const tinted = (markup) => (color) => markup.replace(' ', ` tint="${color}" `);
const drawing = (block) => [
  () => '<nc-draw></nc-draw>',
  (element, color) => (element.render = () => block(color)),
];

/** Whatever takes a colour outside the cascade: its markup, and what script then does to it. */
const USERS = {
  'a sprite’s tint': [tinted(sprite)],
  'a bitmap text’s tint': [tinted(bitmapText)],
  'a palette of particles': [
    (color) => `<nc-particles speed="0" palette="${color}"></nc-particles>`,
    (element) => element.burst(0, 0, 1),
  ],
  'a palette of instances': [
    (color) => `<nc-instances palette="${color}" items='[{"x":0,"y":0,"fill":0}]'></nc-instances>`,
  ],
  'the faces of a solid': [(color) => `<nc-cube size="30" face-colors="${color}"></nc-cube>`],
  'a light': [
    (color) => `<nc-space width="80" height="80"><nc-light color="${color}"></nc-light>
      <nc-cube size="30" fill="white"></nc-cube></nc-space>`,
  ],
  'an event of a calendar': [
    () => '<nc-calendar date="2020-02-10" scale=".3"></nc-calendar>',
    (element, color) => (element.events = [{ title: 'Fair', start: '2020-02-10', color }]),
  ],
  'a span of rich text': [
    () => '<nc-rich-text></nc-rich-text>',
    (element, fill) => (element.value = [{ text: 'Words', style: { fill } }]),
  ],
  'a block': drawing((fill) => rectangle({ width: 20, height: 20, fill })),
  'a span in a block': drawing((fill) => richText({ value: [{ text: 'Words', style: { fill } }] })),
};

async function show([markup, prepare], color) {
  const { firstChild: canvas } = attach(`<nc-canvas width="200" height="200">
    <nc-group x="40" y="40">${markup(color)}</nc-group></nc-canvas>
    <style>nc-group { --mine: #f40 } .other { --mine: #0cf }</style>`);
  canvas.clock.paused = true;
  await canvas.updateComplete;
  prepare?.(canvas.firstElementChild.firstElementChild, color);
  await canvas.updateComplete;
  return canvas;
}

describe('var() outside the cascade', () => {
  for (const [name, user] of Object.entries(USERS)) {
    it(`follows a rule on an ancestor, in ${name}`, async () => {
      const orange = pixelsOf(await show(user, '#f40'));
      const blue = pixelsOf(await show(user, '#0cf'));
      expect(countDifferences(orange, blue)).to.be.above(0);
      const canvas = await show(user, 'var(--mine)');
      expectSamePicture(canvas, orange, EXACT);
      canvas.firstElementChild.className = 'other';
      await canvas.updateComplete;
      expectSamePicture(canvas, blue, EXACT);
    });
  }
});
