import { expect } from '@open-wc/testing';
import { countDifferences, pixelsOf } from '../../../support/pixels.js';
import { $, scene } from '../../../support/scene.js';

const PILE = '<nc-circle x="50.3" y="50.3" radius="30" fill="#08f3"></nc-circle>'.repeat(80);
const dot = (more = '') =>
  `<nc-circle x="72.5" y="45" radius="14" fill="#f008" ${more}></nc-circle>`;
const append = (markup) => $('#list').insertAdjacentHTML('beforeend', markup);

/** Returns how many elements the edit's frame drew, having checked it against a full one. */
async function drawnFor(edit, { attributes = '', after = '' } = {}) {
  const canvas = await scene(
    `<nc-group rotation="7"><nc-group id="list" ${attributes}>${PILE}</nc-group></nc-group>${after}`,
  );
  const before = pixelsOf(canvas);
  edit(canvas);
  canvas.flush();
  const [{ drawn }, partial] = [canvas.stats, pixelsOf(canvas)];
  canvas.invalidate();
  canvas.flush();
  expect(countDifferences(partial, pixelsOf(canvas))).to.equal(0);
  expect(countDifferences(partial, before)).to.be.above(0);
  return drawn;
}

describe('what is added above all else', () => {
  const ALONE = {
    'one shape': [dot(), 1],
    'several, of which one is hidden': [dot() + dot('hidden') + dot('stroke="black"'), 2],
    'a faded group': [`<nc-group opacity=".5">${dot()}${dot('scale="1.1"')}</nc-group>`, 2],
    'a blended shape with a shadow': [dot('blend="multiply" shadow="2 2 4 black"'), 1],
  };
  for (const [name, [markup, count]] of Object.entries(ALONE)) {
    it(`is drawn alone: ${name}`, async () => {
      expect(await drawnFor(() => append(markup))).to.equal(count);
    });
  }

  const add = () => append(dot());
  const WITH_THE_REST = {
    'a later shape covers it': [add, { after: dot() }],
    'a portal covers it': [() => append(`<nc-portal>${dot()}</nc-portal>${dot('fill="lime"')}`)],
    'its z-index is lower': [() => append(dot('z-index="-1"'))],
    'its parent is faded': [add, { attributes: 'opacity=".5"' }],
    'its parent clips it': [add, { attributes: 'clip="circle(20px)"' }],
    'a sibling has changed': [() => (add(), ($('nc-circle').x = 70))],
    'a sibling has left': [() => (add(), $('nc-circle').remove())],
    'it has moved since a pick': [
      (canvas) => (add(), canvas.hitTest(0, 0), ($('#list').lastChild.x = 40)),
    ],
  };
  for (const [name, [edit, options]] of Object.entries(WITH_THE_REST)) {
    it(`is drawn with what is under it when ${name}`, async () => {
      expect(await drawnFor(edit, options)).to.be.above(79);
    });
  }
});
