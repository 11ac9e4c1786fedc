import { expect } from '@open-wc/testing';
import {
  BaseRenderer,
  Canvas2DRenderer,
  customPrimitive,
  ellipseOutline,
  NcElement,
  pathPrimitive,
  register,
  SvgRenderer,
} from 'nc-elements';
import { SCENES } from '../../../support/conformance.js';
import { isFirefox } from '../../../support/input.js';
import { colorAt, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import { $, scene } from '../../../support/scene.js';

const ONE_OF_EACH = `<nc-rect width="9" height="9"></nc-rect><nc-rect width="9" height="9" corner-radius="2"></nc-rect>
  <nc-circle radius="9"></nc-circle><nc-polygon points="0 0 9 0 0 9"></nc-polygon>
  <nc-polygon points="0 0 9 0 9 9 0 7"></nc-polygon><nc-polyline points="0 0 9 0 0 9"></nc-polyline>
  <nc-text>Hi</nc-text><nc-image src="/test/support/square.svg"></nc-image>`;

/** Which of some overridden methods each element of the scene ends up in. */
async function callsWith(methods) {
  const canvas = await scene(ONE_OF_EACH);
  const calls = [];
  class Mine extends BaseRenderer {}
  for (const name of methods) Mine.prototype[`draw${name}`] = () => calls.push(name || 'draw');
  canvas.renderer = new Mine();
  canvas.flush();
  return calls.join(' ');
}

describe('BaseRenderer', () => {
  for (const [methods, expected] of [
    [
      'Rectangle Ellipse Triangle Polygon Path Text Image Primitive',
      'Rectangle Rectangle Ellipse Triangle Polygon Path Text Image',
    ],
    ['Polygon Path', 'Polygon Path Path Polygon Polygon Path'],
    ['Path Text', 'Path Path Path Path Path Path Text'],
    [
      'Triangle Primitive',
      'Primitive Primitive Primitive Triangle Primitive Primitive Primitive Primitive',
    ],
    [' Text', 'draw draw draw draw draw draw draw draw'],
  ]) {
    it(`falls back to the nearest of draw${methods.replaceAll(' ', ', draw')}`, async () => {
      expect(await callsWith(methods.split(' '))).to.equal(expected);
    });
  }

  for (const name of ['boxes', 'rounds', 'strokes']) {
    it(`turns ${name} into paths that look the same`, async () => {
      const canvas = await scene(SCENES[name]);
      const expected = pixelsOf(canvas);
      const inner = new Canvas2DRenderer();
      const types = new Set();
      canvas.renderer = new (class extends BaseRenderer {
        beginFrame = (frame) => inner.beginFrame(frame);
        drawPath(shape, transform, opacity) {
          types.add(shape.outline.type);
          inner.draw(shape, transform, opacity);
        }
      })();
      canvas.flush();
      expect([...types]).to.eql(['path']);
      expectSamePicture(canvas, expected, { level: 90 });
    });
  }
});

class Marker extends NcElement {
  draw() {
    const outline = ellipseOutline(0, 0, 10);
    const marker = customPrimitive('marker', { color: 'blue' }, [pathPrimitive(outline, 'red')]);
    return { outline, primitives: [marker] };
  }
}
register({ 'test-marker': Marker });

describe('a primitive of your own', () => {
  const MARKER = '<test-marker x="50" y="50"></test-marker>';

  it('is drawn and picked by its fallback wherever it is unknown', async () => {
    const canvas = await scene(MARKER);
    expect(colorAt(canvas, 50, 50)).to.equal('ff0000');
    expect([canvas.hitTest(55, 55), canvas.hitTest(59, 59)]).to.eql([$('test-marker'), null]);
    expect(await canvas.toSVG()).to.contain('<circle');
    expect((await canvas.toText()).trim()).to.not.equal('');
    canvas.renderer = 'webgl';
    await canvas.updateComplete;
    expect(colorAt(canvas, 50, 50)).to.equal('ff0000');
  });

  it('is drawn by a Canvas 2D subclass that knows it, in layers and partial frames too', async () => {
    class Knowing extends Canvas2DRenderer {
      drawCustom({ name, data }, transform, opacity) {
        this.withContext(transform, opacity, (context) => {
          context.fillStyle = data.color;
          context.fillRect(-9, -9, 18, 18);
        });
        return name === 'marker';
      }
    }
    const square = '<nc-rect x="70" y="40" width="9" height="9" fill="lime"></nc-rect>';
    const canvas = await scene(`<nc-group opacity=".6">${square + MARKER + square}</nc-group>`);
    canvas.renderer = new Knowing();
    canvas.flush();
    $('test-marker').y += 5;
    canvas.flush();
    // Firefox rounds a faded colour one level down.
    const expected = isFirefox ? ['0000fe99', '00fe0099'] : ['0000ff99', '00ff0099'];
    expect([colorAt(canvas, 42, 63), colorAt(canvas, 72, 42)]).to.eql(expected);
  });

  it('is written by an SVG subclass that knows it', async () => {
    class Knowing extends SvgRenderer {
      drawCustom({ data }, transform, opacity) {
        this.write(`<use href="#${data.color}"/>`, transform, opacity);
        return true;
      }
    }
    const canvas = await scene(MARKER);
    canvas.renderer = new Knowing();
    canvas.flush();
    expect(String(canvas.renderer))
      .to.contain('<g transform="translate(50 50)"><use href="#blue"/></g>')
      .and.not.contain('circle');
  });
});
