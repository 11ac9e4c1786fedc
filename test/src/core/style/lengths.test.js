import { expect } from '@open-wc/testing';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  frames,
  mount,
  scene,
  takeFaults,
} from '../../../support/scene.js';
import { square } from './support.js';

const left = (selector) => $(selector).getBoundingClientRect().x;

describe('a length attribute', () => {
  const LENGTHS = [
    '2rem',
    '1.5em',
    '10vw',
    '.5in',
    '12pt',
    'var(--s)',
    'var(--none, 7px)',
    'calc(var(--s) * 2 + 1rem)',
    'min(3rem, 5vh)',
    'max(var(--s), 1em)',
    'clamp(1rem, 2 * (1vw + 3px), 40px)',
    'calc(100% - 2rem)',
    'min(50%, 20rem)',
  ];
  for (const length of LENGTHS) {
    it(`takes ${length} as CSS does`, async () => {
      addStyle('body{--s:.75rem}');
      const html = attach(
        `<p style="width:200px;font-size:30px"><i style="display:block;width:${length}">`,
      );
      await scene(
        `<nc-group font-size="30"><nc-rect height="9" width="${length}"></nc-rect></nc-group>`,
      );
      expect($('nc-rect').getBBox().width).to.be.closeTo(
        html.querySelector('i').getBoundingClientRect().width,
        0.02,
      );
    });
  }

  // Each row: markup with a place for a length of 16 px.
  const PLACES = [
    (at) => square(`x="${at}" y="${at}" corner-radius="${at} 0"`),
    (at) => square(`x="30" y="30" stroke="red" stroke-width="${at}" stroke-dash="${at} 4"`),
    (at) => square(`rotation="20" origin="${at} 0" clip="inset(${at} 0)"`),
    (at) => `<nc-circle x="50" y="50" radius="${at}"></nc-circle>`,
    (at) => `<nc-polygon points="0 0 90 ${at} ${at} 90"></nc-polygon>`,
    (at) => `<nc-text font-size="${at}" letter-spacing="${at}" line-height="${at}">Some</nc-text>`,
    (at) => `<nc-text font="bold ${at} serif">Some words</nc-text>`,
    (at) => `<nc-row gap="${at}" padding="${at} 3">${square().repeat(2)}</nc-row>`,
    (at) =>
      `<nc-grid width="150" columns="${at} 1fr">${'<nc-rect height="9"></nc-rect>'.repeat(3)}</nc-grid>`,
    (at) => `<nc-definition name="d${at[0]}" width="${at}" height="40"><nc-composition>
 <nc-rect width="100%" height="100%"></nc-rect></nc-composition></nc-definition>
 <nc-component definition="d${at[0]}"></nc-component>`,
    (at) => `<nc-star x="50" y="50" radius="${at}"></nc-star>`,
  ];
  for (const place of PLACES) {
    it(`is resolved and followed in ${place('…').slice(0, 90)}`, async () => {
      const [small, large] = [await scene(place('16px')), await scene(place('24px'))].map(pixelsOf);
      const style = addStyle(':root{--s:1rem}');
      const canvas = await scene(place('var(--s)'));
      expectSamePicture(canvas, small, EXACT);
      style.append('html{font-size:24px}');
      await frames(3);
      await canvas.updateComplete;
      expectSamePicture(canvas, large, EXACT);
    });
  }

  it('follows the root’s font size, a variable and its own font size, with no call', async () => {
    const canvas = await scene(
      '<nc-rect x="1rem" y="var(--y, 0)" width="2em" height="10"></nc-rect>',
    );
    await frames(2);
    addStyle('html{font-size:40px}');
    canvas.parentNode.style.setProperty('--y', '30px');
    $('nc-rect').fontSize = 30;
    await frames(3);
    expect([colorAt(canvas, 39, 35), colorAt(canvas, 99, 35), colorAt(canvas, 101, 35)]).to.eql([
      CLEAR,
      '3b62e0',
      CLEAR,
    ]);
  });

  it('takes the em of font-size from the parent, and that of the rest from the element', async () => {
    await scene(
      '<nc-group font-size="10"><nc-text font-size="1.5em" x="2em">A</nc-text></nc-group>',
    );
    expect([$('nc-text').fontSize, $('nc-text').x]).to.eql([15, 30]);
  });

  it('reads as px, is exported as written, and gives way to a number', async () => {
    const canvas = await scene('');
    const rect = canvas.appendChild(create('nc-rect', { width: '2rem' }));
    expect(rect.width).to.equal(32);
    expect(canvas.toHTML()).to.contain('<nc-rect width="2rem">');
    rect.width = 32;
    addStyle('html{font-size:40px}');
    await canvas.updateComplete;
    expect(canvas.toHTML()).to.contain('<nc-rect width="32">');
  });

  it('sizes the canvas itself', async () => {
    const canvas = await mount('<nc-canvas width="10rem" height="5rem"></nc-canvas>');
    expect([canvas.offsetWidth, canvas.offsetHeight, canvas.canvas.width]).to.eql([160, 80, 160]);
  });

  it('names what is wrong, falls back, and recovers', async () => {
    addStyle('body{--word:wide}');
    const canvas = await scene(
      '<nc-circle x="var(--word)" y="var(--none)" radius="calc(1px - 1rem)"></nc-circle>',
    );
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-circle> has x="var(--word)", which is "wide"; expected a length such as 12 or 12px',
      '<nc-circle> has y="var(--none)", but that variable is not set',
      '<nc-circle> has radius="calc(1px - 1rem)"; expected a length of 0 or more',
    ]);
    canvas.style.cssText = '--word:3px;--none:4px';
    await canvas.updateComplete;
    expect([$('nc-circle').x, $('nc-circle').y, $('nc-circle').radius]).to.eql([3, 4, 0]);
  });
});

describe('custom properties for spacing and shape', () => {
  it('lay out as the attributes do, and are followed', async () => {
    const row = (more) =>
      `<nc-row background="red" ${more}>${square()}${square('id="b"')}</nc-row>`;
    const expected = pixelsOf(
      await scene(
        row('gap="8" padding="16 4" corner-radius="12"')
          .replaceAll('<nc-rect', '<nc-rect corner-radius="12"')
          .replace('id="b"', ''),
      ),
    );
    addStyle('.spaced{--nc-gap:.5rem;--nc-padding:1rem 4px;--nc-corner-radius:.75rem}');
    const canvas = await scene(row(''));
    canvas.firstChild.className = 'spaced';
    await canvas.updateComplete;
    expectSamePicture(canvas, expected, EXACT);
  });

  it('lose to an attribute, even one that has the default value', async () => {
    addStyle('nc-canvas{--nc-gap:20px}');
    const canvas = await scene(`<nc-row gap="0">${square()}${square('id="b"')}</nc-row>`);
    expect([left('#b'), canvas.toHTML().includes('gap="0"')]).to.eql([50, true]);
    $('nc-row').removeAttribute('gap');
    expect([left('#b'), canvas.toHTML().includes('gap')]).to.eql([70, false]);
  });

  it('takes rem in --nc-radius', async () => {
    const button = (radius) => scene(`<nc-button style="--nc-radius:${radius}">Save</nc-button>`);
    expectSamePicture(await button('.75rem'), pixelsOf(await button('12px')), EXACT);
  });
});
