import { expect } from '@open-wc/testing';
import { pathPrimitive, polylineOutline } from 'nc-elements';
import { checkerboard, SCENES } from '../../../support/conformance.js';
import { devtools, mouse } from '../../../support/input.js';
import {
  CLEAR,
  colorAt,
  EXACT,
  expectSamePicture,
  pixelsOf,
  screenshot,
} from '../../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  once,
  onCleanup,
  record,
  scene,
  seeded,
  takeFaults,
} from '../../../support/scene.js';

const RED = '<nc-rect width="20" height="20" fill="red" cursor="wait"></nc-rect>';
const FOREIGN = `http://127.0.0.1:${location.port}/test/support/square.svg`;

const webglScene = (content, more = '') =>
  scene(content, `width="200" height="200" renderer="webgl" ${more}`);
const contextOf = ({ canvas }) => canvas.getContext('webgl2');

function replace(owner, name, make) {
  const original = owner[name];
  owner[name] = make(original);
  onCleanup(() => (owner[name] = original));
}

/** The arguments of each call of a method from now on. */
function spy(owner, name) {
  const calls = [];
  replace(
    owner,
    name,
    (original) =>
      function (...given) {
        calls.push(given);
        return original.apply(this, given);
      },
  );
  return calls;
}

async function batchScene(content) {
  const canvas = await webglScene('');
  canvas.append(create('test-batch', { content }));
  await canvas.updateComplete;
  return canvas;
}

async function expectSameAsCanvas2D(canvas, tolerance) {
  const actual = pixelsOf(canvas);
  expect(contextOf(canvas).getError()).to.equal(0);
  canvas.renderer = 'canvas2d';
  canvas.flush();
  expectSamePicture(actual, pixelsOf(canvas), tolerance);
}

describe('renderer="webgl"', () => {
  for (const mode of ['auto', 'on-demand']) {
    it(`has loaded and drawn by updateComplete, in ${mode} mode`, async () => {
      const canvas = await webglScene(RED, `render-mode="${mode}"`);
      expect(contextOf(canvas)).to.be.instanceOf(WebGL2RenderingContext);
      expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
      expect(canvas.toHTML()).to.contain('renderer="webgl"');
    });
  }

  it('can be switched to and from, with one picture on screen and input intact', async () => {
    const canvas = await scene(RED.replace('red', '#f008'));
    const clicks = record($('nc-rect'), 'click');
    for (const renderer of ['webgl', 'canvas2d', 'webgl', 'canvas2d']) {
      canvas.renderer = renderer;
      $('nc-rect').x += 30;
      await canvas.updateComplete;
      const { x } = $('nc-rect');
      const shot = await screenshot();
      expect([colorAt(shot, x + 5, 5), colorAt(shot, x - 25, 5)]).to.eql(['ff7777', 'ffffff']);
      expect(!!contextOf(canvas)).to.equal(renderer === 'webgl');
      expect(colorAt(canvas, x + 5, 5)).to.equal('ff000088');
      expect(canvas.canvas.getBoundingClientRect().width).to.be.closeTo(200, 0.1);
      await mouse.clickOn($('nc-rect'));
      expect(getComputedStyle(canvas.shadowRoot.elementFromPoint(x + 5, 5)).cursor).to.equal(
        'wait',
      );
    }
    expect(clicks).to.have.length(4);
  });

  it('stays with Canvas 2D if that is asked for while it loads', async () => {
    const canvas = await scene(RED);
    canvas.renderer = 'webgl';
    canvas.renderer = 'canvas2d';
    await canvas.updateComplete;
    expect([contextOf(canvas), colorAt(canvas, 5, 5)]).to.eql([null, 'ff0000']);
  });

  it('follows a new size, layers included', async () => {
    const canvas = await webglScene(SCENES.opacity + SCENES['blends in clips']);
    Object.assign(canvas, { width: 260, height: 150 });
    await canvas.updateComplete;
    await expectSameAsCanvas2D(canvas);
  });

  it('draws 100,000 rects and circles in 7 calls', async () => {
    const canvas = await webglScene('');
    for (let i = 0; i < 100_000; i++) {
      const [x, y, fill] = [i % 200, (i / 500) | 0, i % 3 ? 'red' : 'blue'];
      const size = i % 2 ? { radius: 1 } : { width: 1, height: 1 };
      canvas.append(create(i % 2 ? 'nc-circle' : 'nc-rect', { x, y, fill, ...size }));
    }
    const calls = spy(contextOf(canvas), 'drawElements');
    canvas.flush();
    expect(calls).to.have.length(7);
    expect(calls.reduce((quads, [, indices]) => quads + indices / 6, 0)).to.equal(100_000);
  });

  it('draws shapes, text, paths and sprites in one call, and rasterises them once', async () => {
    const canvas =
      await webglScene(`<nc-group>${SCENES.text + SCENES.boxes + SCENES.images + SCENES.mesh}
      <nc-text x="70" y="70" shadow="2 2 2 red">Cast</nc-text></nc-group>`);
    const calls = spy(contextOf(canvas), 'drawElements');
    const rasterised = ['fillText', 'fill', 'drawImage'].map((name) =>
      spy(CanvasRenderingContext2D.prototype, name),
    );
    $('nc-group').x -= 3;
    canvas.flush();
    expect(calls).to.have.length(1);
    expect(rasterised.flat().length).to.equal(0);
  });

  it('needs no texture for triangles that are new in every frame', async () => {
    const random = seeded(1);
    const canvas = await batchScene((renderer, m) => {
      for (let i = 0; i < 2000; i++) {
        const points = Array.from(
          { length: 6 + (i % 2) * 2 },
          (_, k) => [0, 0, 9, 0, 9, 9, 0, 9][k] + random() + (i % 190),
        );
        renderer.draw(
          pathPrimitive(polylineOutline(points, true), `rgb(${i % 256} 9 ${i >> 3})`),
          m,
          1,
        );
      }
    });
    const [calls, fills] = [
      spy(contextOf(canvas), 'drawElements'),
      spy(CanvasRenderingContext2D.prototype, 'fill'),
    ];
    canvas.invalidate();
    canvas.flush();
    expect([calls.length, fills.length]).to.eql([1, 0]);
  });

  it('fills any polygon as Canvas 2D does, with no seam inside', async () => {
    const random = seeded(5);
    // Small whole numbers bring repeated points, straight corners, stars and spikes.
    const polygons = Array.from({ length: 400 }, (_, i) => {
      const corners = Array.from({ length: 3 + (i % 5) }, () =>
        [0, 1].map(() => random.pick([0, 3, 6, 9])),
      );
      if (i % 2)
        corners.sort((a, b) => Math.atan2(a[1] - 4, a[0] - 4) - Math.atan2(b[1] - 4, b[0] - 4));
      const points = corners.flatMap(([x, y]) => [
        2 * x + (i % 20) * 20,
        2 * y + Math.floor(i / 20) * 20,
      ]);
      return pathPrimitive(polylineOutline(points, true), 'black');
    });
    const canvas = await batchScene((renderer, m) =>
      polygons.forEach((shape) => renderer.draw(shape, m, 1)),
    );
    Object.assign(canvas, { width: 400, height: 400 });
    await canvas.updateComplete;
    await expectSameAsCanvas2D(canvas, { level: 100, pixels: 0 });
  });

  it('draws more than its atlas holds', async () => {
    const source = { x: 0, y: 0, width: 500, height: 500 };
    const images = Array.from({ length: 100 }, (_, i) => checkerboard(500, i % 2 ? 250 : 500));
    const canvas = await batchScene((renderer, m) =>
      images.forEach((image, i) => {
        const rect = { x: (i % 10) * 20, y: Math.floor(i / 10) * 20, width: 20, height: 20 };
        renderer.draw({ kind: 'image', image, source, rect }, m, 1);
      }),
    );
    await expectSameAsCanvas2D(canvas, { level: 2, pixels: 0 });
  });

  it('deletes the textures of large things that are no longer drawn', async () => {
    const source = { x: 0, y: 0, width: 2000, height: 2000 };
    const canvas = await batchScene((renderer, m) =>
      renderer.draw({ kind: 'image', image: checkerboard(2000, 1000), source, rect: source }, m, 1),
    );
    const [made, deleted] = ['createTexture', 'deleteTexture'].map((name) =>
      spy(contextOf(canvas), name),
    );
    for (let i = 0; i < 9; i++) {
      canvas.invalidate();
      canvas.flush();
    }
    expect(made).to.have.length(9);
    expect(deleted.length).to.be.at.least(5);
  });

  it('gives the same pixels in a partial frame as in a full one', async () => {
    const names = ['rounds', 'paths', 'text', 'clips', 'opacity', 'shadows', 'blends in clips'];
    const place = (name, i) =>
      `<nc-group x="${(i % 4) * 150}" y="${(i >> 2) * 170}">${SCENES[name]}</nc-group>`;
    const canvas = await scene(
      names.map(place).join(''),
      'width="700" height="400" renderer="webgl"',
    );
    const shapes = [...canvas.querySelectorAll('nc-circle, nc-path, nc-text')];
    const blits = spy(contextOf(canvas), 'blitFramebuffer');
    const random = seeded(7);
    for (let round = 0; round < 5; round++) {
      for (let step = 0; step < 4; step++) {
        random.pick(shapes)[random.pick(['x', 'y', 'rotation'])] += random.between(-9, 9);
        canvas.flush();
      }
      const partial = pixelsOf(canvas);
      canvas.invalidate();
      canvas.flush();
      expectSamePicture(partial, pixelsOf(canvas), EXACT);
    }
    expect(blits.length).to.be.above(15);
  });

  it('shows Canvas 2D while its context is lost, and then draws again', async () => {
    const canvas = await webglScene(RED + SCENES.text + SCENES.opacity);
    const [before, element] = [pixelsOf(canvas), canvas.canvas];
    const control = contextOf(canvas).getExtension('WEBGL_lose_context');
    for (const drawsAtOnce of [false, true]) {
      const lost = once(element, 'webglcontextlost');
      control.loseContext();
      canvas.invalidate();
      if (drawsAtOnce) canvas.flush();
      await lost;
      await frames(2);
      expect(canvas.canvas).to.not.equal(element);
      expectSamePicture(canvas, before, { level: 80 });
      control.restoreContext();
      await once(element, 'webglcontextrestored');
      await frames(2);
      expect(canvas.canvas).to.equal(element);
      expectSamePicture(canvas, before, EXACT);
    }
  });

  it('reports once that WebGL is missing, and draws with Canvas 2D', async () => {
    replace(
      HTMLCanvasElement.prototype,
      'getContext',
      (original) =>
        function (type, options) {
          return type === 'webgl2' ? null : original.call(this, type, options);
        },
    );
    const canvas = await webglScene(RED);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    canvas.pixelated = true;
    await canvas.updateComplete;
    const message = '<nc-canvas> draws with Canvas 2D instead, as WebGL2 is not available';
    expect(takeFaults()).to.eql([{ element: canvas, message }]);
    expect(canvas.shadowRoot.querySelectorAll('canvas')).to.have.length(1);
  });

  it('reports a canvas too large for it, and draws with Canvas 2D', async () => {
    const canvas = await webglScene(RED, 'style="max-width:none"');
    const gl = contextOf(canvas);
    Object.defineProperty(gl, 'drawingBufferWidth', { value: 200 });
    canvas.width = 300;
    await canvas.updateComplete;
    expect(
      takeFaults()
        .map(({ message }) => message)
        .join(),
    ).to.contain('cannot draw 300 by 200 pixels');
    expect([gl.isContextLost(), colorAt(canvas, 5, 5)]).to.eql([true, 'ff0000']);
  });

  for (const markup of [
    `<nc-image x="50" src="${FOREIGN}"></nc-image>`,
    `<nc-rect x="50" width="9" height="9" fill="url(${FOREIGN})" shadow="1 1 red"></nc-rect>`,
  ]) {
    it(`names a cross-origin image in ${markup.slice(0, 9)}>, and draws the rest`, async () => {
      const canvas = await webglScene(
        `${markup}<nc-path d="M0 0h20v20h-9v9H0z" fill="red"></nc-path>`,
      );
      const [{ element, message }, ...others] = takeFaults();
      expect([element, others]).to.eql([canvas.firstChild, []]);
      expect(message).to.contain(`WebGL cannot draw the cross-origin image "${FOREIGN}"`);
      expect([colorAt(canvas, 5, 5), colorAt(canvas, 52, 2)]).to.eql(['ff0000', CLEAR]);
    });
  }

  it('gives its context back when removed, draws again on return, and can be collected', async () => {
    const container = attach();
    const references = [];
    async function mountAndRemove(returns) {
      container.innerHTML = `<nc-canvas renderer="webgl">${RED}</nc-canvas>`;
      const canvas = container.firstChild;
      await canvas.updateComplete;
      const gl = contextOf(canvas);
      references.push(new WeakRef(canvas), new WeakRef(canvas.firstChild));
      canvas.remove();
      await null;
      expect(gl.isContextLost()).to.equal(true);
      if (!returns) return;
      container.append(canvas);
      await canvas.updateComplete;
      expect([contextOf(canvas).isContextLost(), colorAt(canvas, 5, 5)]).to.eql([false, 'ff0000']);
      canvas.remove();
    }
    // More than the sixteen that a page can have at once.
    for (let i = 0; i < 18; i++) await mountAndRemove(i === 0);
    await frames(2);
    for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
    expect(references.filter((reference) => reference.deref())).to.have.length(0);
  });
});
