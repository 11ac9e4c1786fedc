import { expect } from '@open-wc/testing';
import { attribute, NcShape, rectangle, rectOutline, tween, types } from 'nc-elements';
import { skipInWebKit } from '../../../support/input.js';
import {
  colorAt,
  decode,
  expectSamePicture,
  quartersUrl,
  svgPixels,
} from '../../../support/pixels.js';
import { $, addStyle, scene } from '../../../support/scene.js';

const BOX = 'x="30" y="30" width="120" height="100" stroke-width="20"';
const FADED = 'fill-opacity="0.4" stroke-opacity="60%"';
const IMAGE = quartersUrl();

/** For each paint: the kit's text, SVG's, and the definition that SVG needs. */
const PAINTS = {
  'a hex colour': ['#08f', '#08f'],
  'a named colour': ['teal', 'teal'],
  'a translucent colour': ['rgb(200 0 0 / 50%)', 'rgb(200 0 0 / 50%)'],
  'an oklch colour': ['oklch(60% 0.1 150)', 'oklch(60% 0.1 150)'],
  'a gradient': [
    'linear-gradient(to right, red, blue)',
    'url(#p)',
    '<linearGradient id="p"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>',
  ],
  'a pattern': [
    `url(${IMAGE})`,
    'url(#p)',
    `<pattern id="p" patternUnits="userSpaceOnUse" x="30" y="30" width="40" height="20"><image href="${IMAGE}" width="40" height="20"/></pattern>`,
  ],
};

describe('fill-opacity and stroke-opacity', () => {
  for (const [name, [paint, svgPaint, definition = '']] of Object.entries(PAINTS)) {
    it(`fade ${name} as in SVG, in each renderer`, async () => {
      if (name === 'a pattern') skipInWebKit('its SVG ignores stroke-opacity on a pattern');
      const canvas = await scene(
        `<nc-group ${FADED}><nc-rect ${BOX} fill="${paint}" stroke="${paint}"></nc-rect></nc-group>`,
      );
      const expected = await svgPixels(
        `${definition}<g ${FADED}><rect ${BOX} fill="${svgPaint}" stroke="${svgPaint}"/></g>`,
      );
      expectSamePicture(canvas, expected);
      const svg = await canvas.toSVG();
      expectSamePicture(await decode(`data:image/svg+xml,${encodeURIComponent(svg)}`), expected);
      canvas.setAttribute('renderer', 'webgl');
      await canvas.updateComplete;
      expectSamePicture(canvas, expected);
    });
  }

  it('fade a pattern in text output', async () => {
    const canvas = await scene(`<nc-rect ${BOX} fill="url(${IMAGE})"></nc-rect>`);
    expect((await canvas.toText()).trim()).not.to.equal('');
    $('nc-rect').fillOpacity = 0;
    expect((await canvas.toText()).trim()).to.equal('');
  });

  it('reach text, instances, blocks and solids', async () => {
    addStyle('nc-canvas { --nc-fill-opacity: .5 }');
    const canvas = await scene(
      `<nc-group fill="#f00"><nc-text font-size="40">█</nc-text>
      <nc-instances shape="rect" size="30"></nc-instances><nc-draw></nc-draw>
      <nc-cube x="150" y="150" size="40" unlit></nc-cube></nc-group>`,
    );
    $('nc-instances').items = [{ x: 100, y: 20, fill: '#00f' }];
    const props = { x: 10, y: 100, width: 30, height: 30 };
    $('nc-draw').render = () => rectangle(props);
    await canvas.updateComplete;
    const colors = [colorAt(canvas, 10, 25), colorAt(canvas, 105, 25), colorAt(canvas, 20, 110)];
    expect(colors).to.eql(['ff000080', '0000ff80', 'ff000080']);
    expect(colorAt(canvas, 150, 150)).to.equal('ff000080');
  });

  it('leave backgrounds and controls alone', async () => {
    const canvas = await scene(
      `<nc-group fill-opacity="0.2" fill="#f00"><nc-row width="50" height="50" background="#f00"></nc-row>
      <nc-button y="100">Press</nc-button></nc-group>`,
    );
    expect([colorAt(canvas, 20, 20), colorAt(canvas, 6, 118)]).to.eql(['ff0000', 'ffffff']);
  });

  it("give way to a subclass's own attributes of these names, in a tween too", async () => {
    class Fog extends NcShape {
      static attributes = {
        fillOpacity: attribute(types.ratio, 0.2),
        visibility: attribute(types.text, 'far'),
      };

      outline() {
        return rectOutline(0, 0, 50, 50);
      }
    }
    customElements.define('test-fog', Fog);
    const canvas = await scene('<test-fog fill="#f00" visibility="hidden"></test-fog>');
    const fog = $('test-fog');
    expect([fog.visibility, colorAt(canvas, 20, 20)]).to.eql(['hidden', 'ff0000']);
    await tween(fog, { fillOpacity: '+=0.5' }, { duration: 0 });
    expect(fog.fillOpacity).to.be.closeTo(0.7, 1e-9);
  });
});

describe('an attribute with the name of a token', () => {
  it('is tweened from its own value', async () => {
    await scene('<nc-circle radius="40"></nc-circle>');
    await tween($('nc-circle'), { radius: '+=10' }, { duration: 0 });
    expect($('nc-circle').radius).to.equal(50);
  });
});
