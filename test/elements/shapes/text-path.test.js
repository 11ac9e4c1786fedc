import { expect } from '@open-wc/testing';
import { accessibilityTree, skipInWebKit } from '../../support/input.js';
import { decode, EXACT, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { mount, scene, takeFaults } from '../../support/scene.js';

const ARCH = 'M10 150C40 30 160 30 190 150';
const FONT = 'font-family="sans-serif" font-size="22" fill="navy"';
/** It has no spaces, since SVG kerns across them and a canvas does not. */
const TEXT = 'WavyAVAtextile';
/** Letters are snapped to a quarter of a pixel, each by itself. */
const CLOSE = { level: 130, pixels: 12 };

const along = (d, more = '', text = TEXT) =>
  scene(`<nc-text-path d="${d}" ${FONT} ${more}>${text}</nc-text-path>`);
const inSvg = (d, more = '', text = TEXT) => {
  skipInWebKit('its textPath differs from its canvas even on a straight line');
  return svgPixels(
    `<path id="p" d="${d}" fill="none"/><text ${FONT}>` +
      `<textPath href="#p" ${more}>${text}</textPath></text>`,
  );
};

describe('<nc-text-path>', () => {
  for (const [ours, theirs] of [
    ['', ''],
    ['start-offset="40"', 'startOffset="40"'],
    ['start-offset="-30"', 'startOffset="-30"'],
    ['start-offset="70%"', 'startOffset="70%"'],
    ['start-offset="50%" align="center"', 'startOffset="50%" text-anchor="middle"'],
    ['start-offset="100%" align="end"', 'startOffset="100%" text-anchor="end"'],
  ]) {
    it(`matches SVG's textPath with ${ours || 'no offset'}`, async () => {
      expectSamePicture(await along(ARCH, ours), await inSvg(ARCH, theirs), CLOSE);
    });
  }

  it('takes a negative percentage', async () => {
    const canvas = await along(ARCH, 'start-offset="-10%"');
    expectSamePicture(canvas, await inSvg(ARCH, 'startOffset="-10%"'), CLOSE);
  });

  it('keeps the direction of a letter that overhangs the end of a subpath', async () => {
    const d = 'M10 50H95M10 120H190';
    expectSamePicture(await along(d, '', 'HHHHHHHHHH'), await inSvg(d, '', 'HHHHHHHHHH'), CLOSE);
  });

  it('goes on round a closed path', async () => {
    const canvas = await along(
      'M160 100a60 60 0 0 1-120 0a60 60 0 0 1 120 0Z ',
      'start-offset="75%"',
    );
    expectSamePicture(canvas, await inSvg('M100 40a60 60 0 0 1 0 120'), CLOSE);
  });

  for (const text of ['abc אבג דהו xyz', 'مرحبا بالعالم', 'office e\u0301']) {
    for (const dir of ['ltr', 'rtl']) {
      it(`sets "${text}" (${dir}) on a straight path as on a line`, async () => {
        const canvas = await along('M10 100H200', `dir="${dir}" align="left"`, text);
        const context = new OffscreenCanvas(200, 200).getContext('2d');
        Object.assign(context, { font: '22px sans-serif', fillStyle: 'navy', textAlign: 'left' });
        context.direction = dir;
        context.fillText(text, 10, 100);
        expectSamePicture(canvas, pixelsOf(context.canvas), CLOSE);
      });
    }
  }

  it('is picked on its letters, not inside their bend', async () => {
    const canvas = await along(ARCH, 'start-offset="50%" align="center"');
    expect(canvas.hitTest(100, 52)).to.equal(canvas.firstChild);
    expect(canvas.hitTest(100, 80)).to.equal(null);
  });

  it('follows its text, which is read out and exported', async () => {
    const canvas = await along(ARCH);
    canvas.firstChild.textContent = 'a<b> & c';
    canvas.firstChild.startOffset = '20%';
    await canvas.updateComplete;
    expectSamePicture(canvas, await inSvg(ARCH, 'startOffset="20%"', 'a&lt;b> &amp; c'), CLOSE);
    expect((await accessibilityTree()).map(({ name }) => name)).to.include('a<b> & c');
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    const svg = await decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);
    expectSamePicture(canvas, svg, CLOSE);
  });

  it('reports bad path data, and draws nothing on a path of no length', async () => {
    const canvases = [await along('round'), await along('M50 50Z'), await along('')];
    expect(takeFaults().map(({ message }) => /nc-text-path.*round/.test(message))).to.eql([true]);
    for (const canvas of canvases) expect(pixelsOf(canvas).data.some(Boolean)).to.equal(false);
  });
});
