// Tests that are skipped in Firefox rest on these differences, which are shown here with no tag of
// the kit's. When one of them fails there, Firefox has changed, and its skips can go.
import { expect } from '@open-wc/testing';
import { isFirefox, isWebKit, mouse } from '../support/input.js';
import {
  countDifferences,
  htmlPixels,
  pixelsOf,
  quartersUrl,
  svgPixels,
} from '../support/pixels.js';
import { attach } from '../support/scene.js';

function context(font) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 200 });
  return Object.assign(canvas.getContext('2d'), { font });
}

describe('Firefox, unlike Chromium', () => {
  before(function () {
    if (isWebKit) this.skip();
  });

  it('strokes text differently in SVG and on a canvas', async () => {
    const canvas = Object.assign(context('34px serif'), { lineWidth: 5, lineJoin: 'round' });
    canvas.strokeText('Hamburg Åj', 9, 90);
    const svg = await svgPixels(`<text x="9" y="90" style="font:34px serif" fill="none"
      stroke="black" stroke-width="5" stroke-linejoin="round">Hamburg Åj</text>`);
    expect(countDifferences(svg, pixelsOf(canvas), 160) > 12).to.equal(isFirefox);
  });

  it('cuts a turned SVG viewport with a hard edge', async () => {
    const image = Object.assign(new Image(), { src: quartersUrl() });
    await image.decode();
    const canvas = context();
    canvas.setTransform(1.3, 0.75, -0.75, 1.3, 110, 60);
    canvas.drawImage(image, 0, 0);
    const svg = await svgPixels(`<g transform="matrix(1.3 .75 -.75 1.3 110 60)">
      <svg width="40" height="20"><image href="${image.src}" width="40" height="20"/></svg></g>`);
    expect(countDifferences(svg, pixelsOf(canvas), 80) > 12).to.equal(isFirefox);
  });

  it('measures the joined pieces of an Arabic word as less than the word', () => {
    const canvas = Object.assign(context('40px Liberation Sans'), { direction: 'rtl' });
    const [word, ...pieces] = ['مستقبل', 'مس\u200d', '\u200dتق\u200d', '\u200dبل'].map(
      (text) => canvas.measureText(text).width,
    );
    expect(word - pieces.reduce((sum, width) => sum + width) > 1).to.equal(isFirefox);
  });

  it('spaces joined letters on a canvas', () => {
    const [tight, spaced] = ['0px', '2px'].map(
      (letterSpacing) =>
        Object.assign(context('24px serif'), { letterSpacing }).measureText('مرحبا').width,
    );
    expect(spaced > tight).to.equal(isFirefox);
  });

  it('takes the stroke into the box of an SVG shape', () => {
    const svg = attach('<svg><rect width="20" height="20" stroke="red" stroke-width="10"/></svg>');
    expect(svg.querySelector('rect').getBoundingClientRect().width).to.equal(isFirefox ? 30 : 20);
  });

  it('draws a thinner underline', async () => {
    const style = 'font:30px/40px Liberation Sans;color:transparent;text-decoration:underline red';
    const { data } = await htmlPixels(`<div style="${style}">Hello</div>`);
    const rows = [...Array(40).keys()].filter((y) => data[4 * (200 * y + 9) + 3]);
    expect(rows).to.eql(isFirefox ? [33, 34] : [32, 33, 34]);
  });

  it('has a label ignore the copy of a click that follows a real press', async () => {
    const label = attach('<label><span>Agree</span><input type="checkbox"></label>').firstChild;
    label.firstChild.addEventListener('click', (event) => {
      if (!event.isTrusted) return;
      event.preventDefault();
      label.firstChild.dispatchEvent(new PointerEvent('click', event));
    });
    await mouse.clickOn(label.firstChild);
    expect(label.control.checked).to.equal(!isFirefox);
  });
});
