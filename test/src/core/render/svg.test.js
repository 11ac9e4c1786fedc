import { expect } from '@open-wc/testing';
import { SCENES } from '../../../support/conformance.js';
import {
  colorAt,
  decode,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import { attach, create, scene } from '../../../support/scene.js';

function parse(svg) {
  const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
  expect(parsed.querySelector('parsererror')?.textContent).to.equal(undefined);
  return parsed.documentElement;
}
const all = (root, selector) => [...root.querySelectorAll(selector)];
const pictureOf = (svg) => decode(`data:image/svg+xml,${encodeURIComponent(svg)}`);

describe('toSVG()', () => {
  it('writes vectors and text, and no pixels', async () => {
    const names = ['boxes', 'rounds', 'paths', 'gradients', 'text', 'clips', 'shadows'];
    const root = parse(await (await scene(names.map((name) => SCENES[name]).join(''))).toSVG());
    expect(
      [...new Set(all(root, '*').map(({ localName }) => localName))].sort().join(' '),
    ).to.equal(
      'circle clipPath defs ellipse feComposite feFlood feGaussianBlur feMerge feMergeNode feOffset filter g linearGradient path pattern radialGradient rect stop text',
    );
    expect(all(root, 'text').map(({ textContent }) => textContent)).to.eql([
      'Plain <text> & more',
      'Styled',
      'Outline',
      'שלום, abc!',
      '  a   b',
    ]);
  });

  it('keeps users’ text as text, and stays well-formed whatever is in it', async () => {
    const hostile = '"></text><script>alert(1)</script>&amp;]]>';
    const canvas = await scene('');
    const fontFamily = '"a\\"><b>", serif';
    canvas.append(
      create('nc-text', { textContent: `${hostile}\0\x1b\v\ud800\uffff😀`, fontFamily }),
    );
    const root = parse(await canvas.toSVG());
    expect(all(root, '*').map(({ localName, textContent }) => [localName, textContent])).to.eql([
      ['text', `${hostile}😀`],
    ]);
    expect(root.firstElementChild.getAttribute('font-family')).to.equal(fontFamily);
  });

  it('is in logical pixels, and takes a region', async () => {
    const red = '<nc-rect x="30" width="40" height="10" fill="red"></nc-rect>';
    const canvas = await scene(
      red,
      'width="40" height="20" background="blue" style="width:80px;height:90px"',
    );
    expect(parse(await canvas.toSVG()).getAttribute('viewBox')).to.equal('0 0 40 20');
    const part = await pictureOf(
      await canvas.toSVG({ region: { x: 50, y: 5, width: 30, height: 9 } }),
    );
    expect([part.width, part.height, colorAt(part, 19, 4), colorAt(part, 20, 5)]).to.eql([
      30,
      9,
      'ff0000',
      '0000ff',
    ]);
  });

  it('embeds each image once, and an SVG file as itself', async () => {
    const vector = '<nc-image src="/test/support/square.svg" width="50"></nc-image>';
    const canvas = await scene(SCENES.tiles + vector + vector);
    const types = all(parse(await canvas.toSVG()), 'image').map(
      (image) => image.href.baseVal.split(';')[0],
    );
    expect(types).to.eql(['data:image/png', 'data:image/png', 'data:image/svg+xml']);
    const svg = await pictureOf(await canvas.toSVG());
    expectSamePicture(svg, pixelsOf(canvas));
  });

  it('gives the same text each time, with ids that another picture in the page does not share', async () => {
    const gradient = (color) =>
      `<nc-rect width="9" height="9" fill="linear-gradient(${color}, blue)"></nc-rect>`;
    const [red, lime] = [await scene(gradient('red')), await scene(gradient('lime'))];
    expect(await red.toSVG()).to.equal(await red.toSVG());
    const ids = all(attach((await red.toSVG()) + (await lime.toSVG())), '[id]').map(({ id }) => id);
    expect(new Set(ids).size).to.equal(2);
  });

  it('writes the size and weight of a font whose slant has an angle', async () => {
    const canvas = await scene(
      '<nc-text font-style="oblique 12.5deg" font-size="20" font-family="serif">Hi</nc-text>',
    );
    const [text] = all(parse(await canvas.toSVG()), 'text');
    expect(
      ['style', 'weight', 'size', 'family'].map((name) => text.getAttribute(`font-${name}`)),
    ).to.eql(['oblique', null, '20px', 'serif']);
  });

  it('finds the images in a masked element, and in its mask', async () => {
    const [content, mask] = [quartersUrl(40), quartersUrl(42)];
    const canvas = await scene(
      `<nc-image src="${content}"><nc-mask><nc-image src="${mask}"></nc-image></nc-mask></nc-image>`,
    );
    const imageUrl = ({ src }) => ({ [content]: 'content.png', [mask]: 'mask.png' })[src];
    const images = all(parse(await canvas.toSVG({ imageUrl })), 'image');
    expect(images.map(({ href }) => href.baseVal.slice(0, 20))).to.eql(['content.png', 'mask.png']);
  });
});
