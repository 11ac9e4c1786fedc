// A shadow that one shape casts needs no layer, and has to look as it would with one.
import { expect } from '@open-wc/testing';
import { Canvas2DRenderer } from 'nc-elements';
import { expectSamePicture, pixelsOf, svgPixels } from '../../../support/pixels.js';
import { onCleanup, scene } from '../../../support/scene.js';

const SHADOW = 'shadow="5 8 12 #000a"';
const BOX = 'x="40" y="40" width="110" height="80"';
const TEXT = '<nc-text x="60" y="60">Card</nc-text>';

const WITHOUT_LAYER = {
  'a rounded rect': `<nc-rect ${BOX} corner-radius="12" fill="gold" ${SHADOW}></nc-rect>`,
  'a translucent fill': `<nc-circle x="90" y="90" radius="50" fill="#f008" ${SHADOW}></nc-circle>`,
  'a stroke': `<nc-polyline points="30 30 150 60 60 150" stroke-width="9" ${SHADOW}></nc-polyline>`,
  'a turned rect with a border': `<nc-rect ${BOX} rotation="20" fill="white" stroke="teal" stroke-width="10" ${SHADOW}></nc-rect>`,
  'a circle with a border': `<nc-circle x="90" y="90" radius="40" fill="white" stroke="teal" stroke-width="10" ${SHADOW}></nc-circle>`,
  'a list of shadows': `<nc-rect ${BOX} fill="white" shadow="9 9 0 red, 16 16 6 blue"></nc-rect>`,
  'a card that holds its text': `<nc-rect ${BOX} fill="white" ${SHADOW}><nc-text x="9" y="9">Card</nc-text></nc-rect>`,
  'a group with a back': `<nc-group ${SHADOW}><nc-rect ${BOX} fill="white"></nc-rect>${TEXT}</nc-group>`,
  'a shape off the canvas': `<nc-rect x="-90" y="40" width="80" height="80" shadow="100 0 8 red"></nc-rect>`,
};

const WITH_LAYER = {
  'a child that sticks out': `<nc-rect ${BOX} fill="white" ${SHADOW}><nc-circle radius="20"></nc-circle></nc-rect>`,
  'a child in a round corner': `<nc-rect ${BOX} corner-radius="40" fill="white" ${SHADOW}><nc-rect width="20" height="20"></nc-rect></nc-rect>`,
  'a translucent back': `<nc-group ${SHADOW}><nc-rect ${BOX} fill="#fff4"></nc-rect>${TEXT}</nc-group>`,
  'a faded back': `<nc-group ${SHADOW}><nc-rect ${BOX} fill="white" opacity="0.3"></nc-rect>${TEXT}</nc-group>`,
  'a dashed border': `<nc-rect ${BOX} fill="white" stroke="red" stroke-width="20" stroke-dash="20" ${SHADOW}></nc-rect>`,
};

function countLayers() {
  const { beginLayer } = Canvas2DRenderer.prototype;
  const count = { layers: 0 };
  Canvas2DRenderer.prototype.beginLayer = function (...options) {
    count.layers++;
    beginLayer.apply(this, options);
  };
  onCleanup(() => (Canvas2DRenderer.prototype.beginLayer = beginLayer));
  return count;
}

describe('a shadow', () => {
  for (const [cases, layers] of [
    [WITHOUT_LAYER, false],
    [WITH_LAYER, true],
  ]) {
    for (const [name, markup] of Object.entries(cases)) {
      it(`of ${name} takes ${layers ? 'a' : 'no'} layer`, async () => {
        const count = countLayers();
        const canvas = await scene(markup);
        expect(count.layers > 0).to.equal(layers);
        const picture = pixelsOf(canvas);
        // A subclass gets every shadow as a layer.
        canvas.renderer = new (class extends Canvas2DRenderer {})();
        await canvas.updateComplete;
        expect(count.layers).to.be.above(0);
        expectSamePicture(picture, pixelsOf(canvas), { pixels: 40 });
      });
    }
  }

  for (const zoom of [4, 10]) {
    it(`is as wide as the browser draws it at a zoom of ${zoom}`, async () => {
      const canvas = await scene(`<nc-group x="120" y="110" scale="${zoom}">
        <nc-rect width="100" height="60" fill="gold" shadow="-2 -3 10 #000c"></nc-rect></nc-group>`);
      const expected =
        await svgPixels(`<filter id="f" filterUnits="userSpaceOnUse" x="-200" y="-200" width="800" height="800">
        <feDropShadow dx="${-2 * zoom}" dy="${-3 * zoom}" stdDeviation="${5 * zoom}" flood-opacity="0.8"/></filter>
        <rect x="120" y="110" width="${100 * zoom}" height="${60 * zoom}" fill="gold" filter="url(#f)"/>`);
      expectSamePicture(canvas, expected);
    });
  }
});
