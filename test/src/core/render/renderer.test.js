import { expect } from '@open-wc/testing';
import { Canvas2DRenderer } from 'nc-elements';
import { CLEAR, colorAt } from '../../../support/pixels.js';
import { reactive } from '../../../support/reactive.js';
import { $, scene, takeFaults } from '../../../support/scene.js';

const CONTENT = `<nc-group x="5" clip="xywh(0 0 99 99)" opacity=".5"><nc-rect width="9" height="9" fill="red"></nc-rect></nc-group>
  <nc-text y="50" opacity=".25">Hi</nc-text><nc-circle x="-99" radius="9"></nc-circle>`;

describe('a renderer of your own', () => {
  it('gets the visible primitives as plain data, inside their clips and layers', async () => {
    const canvas = await scene(CONTENT);
    const calls = [];
    const log = (name) => () => calls.push(name);
    canvas.renderer = {
      beginFrame: ({ canvas: target, regions }) => calls.push(`frame ${target.width} ${regions}`),
      draw: (primitive, { e, f }, opacity) =>
        calls.push([structuredClone(primitive).kind, primitive.fill, e, f, opacity].join(' ')),
      beginClip: ({ outline }) => calls.push(`clip ${outline.width}`),
      beginLayer: ({ opacity }, transform, { minX, maxX }) =>
        calls.push(`layer ${opacity} ${minX}-${maxX}`),
      endLayer: log('end layer'),
      endClip: log('end clip'),
      endFrame: log('end frame'),
      release: log('release'),
    };
    canvas.flush();
    const frame = [
      'frame 200 null',
      'clip 99',
      'layer 0.5 3-16',
      'path rgb(255, 0, 0) 5 0 1',
      'end layer',
      'end clip',
      'text rgb(0, 0, 0) 0 50 0.25',
      'end frame',
    ];
    expect(calls.splice(0)).to.eql(frame);
    expect(colorAt(canvas, 8, 4)).to.equal(CLEAR);

    // It has not said that it keeps its pixels, so a small change still brings a whole frame.
    $('nc-text').textContent = 'Ho';
    canvas.flush();
    canvas.renderer = 'canvas2d';
    canvas.flush();
    expect(calls).to.eql([...frame, 'release']);
    expect(colorAt(canvas, 8, 4)).to.match(/^ff0000/);
  });

  it('stops nothing else when it throws on one primitive', async () => {
    class Picky extends Canvas2DRenderer {
      draw(primitive, ...rest) {
        if (primitive.kind === 'text') throw new Error('no text here');
        super.draw(primitive, ...rest);
      }
    }
    const canvas = await scene(
      '<nc-text>Hi</nc-text><nc-rect width="9" height="9" fill="red"></nc-rect>',
    );
    canvas.renderer = new Picky();
    canvas.flush();
    canvas.invalidate();
    await canvas.updateComplete;
    expect(takeFaults()).to.eql([
      { element: $('nc-text'), message: '<nc-text> could not be rendered: no text here' },
    ]);
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
  });

  it('is refused by name when it is none', async () => {
    const canvas = await scene(
      '<nc-rect width="9" height="9" fill="red"></nc-rect>',
      'renderer="vulkan"',
    );
    expect(takeFaults()[0].message).to.contain('renderer="vulkan"; expected canvas2d');
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
  });

  it('can be a Canvas2DRenderer that is kept in reactive state', async () => {
    const canvas = await scene('<nc-rect width="9" height="9" fill="red"></nc-rect>');
    canvas.renderer = reactive(new Canvas2DRenderer());
    await canvas.updateComplete;
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
  });
});
