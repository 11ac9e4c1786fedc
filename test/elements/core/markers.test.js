import { expect } from '@open-wc/testing';
import {
  CLEAR,
  colorAt,
  decode,
  expectSamePicture,
  pixelsOf,
  svgPixels,
} from '../../support/pixels.js';
import { $, mount, scene, takeFaults } from '../../support/scene.js';

// A stroke of 5 px gives markers a size of 20.
const PEN = 'stroke="red" stroke-width="5"';
const ROUND =
  'fill="none" stroke="red" stroke-width="5" stroke-linecap="round" stroke-linejoin="round"';
/** Each as an SVG marker, and how far short of its end the line stops. */
const IN_SVG = {
  arrow: [`<path d="M-18.5 10L-2.5 0L-18.5 -10" ${ROUND}/>`, 5],
  triangle: ['<path d="M-20 10L0 0L-20 -10Z" fill="red"/>', 19],
  diamond: ['<path d="M-14 9L0 0L-14 -9L-28 0Z" fill="red"/>', 22],
  dot: ['<circle r="8" fill="red"/>', 7],
  bar: [`<path d="M0 10V-10" ${ROUND}/>`, 0],
};

describe('markers', () => {
  for (const [name, [figure, inset]] of Object.entries(IN_SVG)) {
    it(`places and turns ${name} as SVG does`, async () => {
      const canvas = await scene(
        `<nc-polyline points="30 30 90 110 170 50" ${PEN} stroke-cap="butt" stroke-join="miter" marker-start="${name}" marker-end="${name}"></nc-polyline>`,
      );
      const expected = await svgPixels(
        `<marker id="m" orient="auto-start-reverse" markerUnits="userSpaceOnUse" overflow="visible">${figure}</marker>
        <path d="M30 30L90 110L170 50" fill="none" marker-start="url(#m)" marker-end="url(#m)"/>
        <path d="M30 30L90 110L170 50" fill="none" ${PEN} stroke-dasharray="0 ${inset} ${200 - 2 * inset} 200"/>`,
      );
      expectSamePicture(canvas, expected);
    });
  }

  it('takes the pointer, is repainted whole, and leaves the box as SVG does', async () => {
    const canvas = await scene(
      `<nc-line id="a" x1="20" y1="50" x2="120" y2="50" ${PEN} marker-end="triangle"></nc-line>`,
    );
    expect(canvas.hitTest(102, 57)?.id).to.equal('a');
    expect(colorAt(canvas, 102, 57)).to.equal('ff0000');
    expect([$('#a').getBBox().width, $('#a').getBBox().height]).to.eql([100, 0]);
    $('#a').markerEnd = 'none';
    await canvas.updateComplete;
    expect(canvas.hitTest(102, 57)?.id).not.to.equal('a');
    expect(colorAt(canvas, 102, 57)).to.equal(CLEAR);
  });

  it('is the same in SVG, in WebGL and reopened from toHTML()', async () => {
    const content = `<nc-path id="a" d="M20 20C150 0 0 150 90 120M120 20L180 30L180 31" ${PEN} marker-start="diamond"></nc-path>
      <nc-arc x="130" y="140" radius="40" end-angle="250" ${PEN} marker-start="arrow" marker-end="triangle"></nc-arc>`;
    const canvas = await scene(content);
    $('#a').markerEnd = 'dot';
    await canvas.updateComplete;
    const expected = pixelsOf(canvas);
    expect(colorAt(expected, 185, 33)).to.equal('ff0000');
    const svg = await canvas.toSVG();
    expectSamePicture(await decode(`data:image/svg+xml,${encodeURIComponent(svg)}`), expected);
    const copy = await mount(await canvas.toHTML());
    expectSamePicture(copy, expected);
    copy.renderer = 'webgl';
    await copy.updateComplete;
    copy.invalidate();
    copy.flush();
    expectSamePicture(copy, expected);
  });

  it('travels with progress', async () => {
    const canvas = await scene(
      `<nc-line y="50" x2="200" ${PEN} marker-end="triangle" progress=".5"></nc-line>`,
    );
    expect([colorAt(canvas, 82, 57), colorAt(canvas, 182, 57)]).to.eql(['ff0000', CLEAR]);
  });

  it('draws on loops and repeated points, and nothing on a path with no length', async () => {
    const canvas = await scene(
      `<nc-path d="M50 100C-50 0 150 0 50 100" ${PEN} marker-end="dot"></nc-path>
      <nc-polyline points="100 150 180 150 180 150" ${PEN} marker-end="triangle"></nc-polyline>
      <nc-line x="150" y="30" ${PEN} stroke-cap="butt" marker-start="dot" marker-end="arrow"></nc-line>
      <nc-polyline points="9 9" marker-end="bar"></nc-polyline>`,
    );
    const colors = [colorAt(canvas, 50, 105), colorAt(canvas, 162, 157), colorAt(canvas, 150, 30)];
    expect(colors).to.eql(['ff0000', 'ff0000', CLEAR]);
  });

  it('reports a closed shape and an unknown name', async () => {
    await scene(
      '<nc-rect width="9" height="9" marker-end="dot"></nc-rect><nc-line x2="9" marker-end="url(#a)"></nc-line>',
    );
    const messages = takeFaults()
      .map(({ message }) => message)
      .sort();
    expect(messages).to.have.length(2);
    expect(messages[0]).to.match(/nc-line.*marker-end.*triangle/);
    expect(messages[1]).to.match(/nc-rect.*no ends/);
  });
});
