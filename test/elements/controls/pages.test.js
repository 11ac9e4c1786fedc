// What shows and what stays out of sight, in containers that decide that themselves.
import { expect } from '@open-wc/testing';
import { accessibilityTree, mouse } from '../../support/input.js';
import { CLEAR, colorAt, countPainted, pixelsOf } from '../../support/pixels.js';
import { $, scene } from '../../support/scene.js';
import { stillScene } from '../../support/time.js';

const rect = (fill) => `<nc-rect width="60" height="60" fill="${fill}"></nc-rect>`;
const tabNames = async () =>
  (await accessibilityTree()).filter(({ role }) => role === 'tab').map(({ name }) => name);

describe('concealed elements', () => {
  for (const tag of ['nc-dialog', 'nc-tooltip', 'nc-cursor']) {
    it(`<${tag}> stays out of sight when hidden is removed`, async () => {
      const canvas = await scene(`<${tag} hidden>${rect('red')}</${tag}>`);
      $(tag).hidden = false;
      canvas.flush();
      expect(countPainted(pixelsOf(canvas))).to.equal(0);
    });
  }

  it('a page stays out of sight when hidden is set and removed', async () => {
    const canvas = await scene(`<nc-carousel>${rect('lime')}${rect('red')}</nc-carousel>`);
    for (const steps of [[true, false], [true], [false]]) {
      for (const hidden of steps) $('[fill=red]').hidden = hidden;
      canvas.flush();
      expect(colorAt(canvas, 30, 30)).to.equal('00ff00');
    }
  });

  it('a behaviour is no page', async () => {
    const canvas = await scene(
      `<nc-carousel><nc-interval paused></nc-interval>${rect('lime')}${rect('red')}</nc-carousel>`,
    );
    expect(colorAt(canvas, 30, 30)).to.equal('00ff00');
    expect(await tabNames()).to.eql(['Slide 1', 'Slide 2']);
  });

  it('a behaviour is no look of a cursor, and runs', async () => {
    const canvas = await stillScene('<nc-cursor><nc-tween to="scale: 2"></nc-tween></nc-cursor>');
    canvas.clock.step(1);
    expect($('nc-cursor').scale).to.equal(2);
  });
});

describe('<nc-carousel dots>', () => {
  it('leaves out the dots and their room when false, and is written so', async () => {
    const canvas = await scene(
      `<nc-carousel dots="false">${rect('lime')}${rect('red')}</nc-carousel>`,
    );
    const carousel = $('nc-carousel');
    expect([carousel.getBBox().height, colorAt(canvas, 42, 78)]).to.eql([60, CLEAR]);
    expect(canvas.toHTML()).to.contain('dots="false"');
    carousel.dots = undefined;
    await canvas.updateComplete;
    expect(canvas.toHTML()).not.to.contain('dots');
    await mouse.click(42, 78);
    expect(carousel.index).to.equal(1);
    carousel.dots = false;
    await canvas.updateComplete;
    expect((await accessibilityTree()).filter(({ role }) => /^tab/.test(role))).to.eql([]);
  });
});
