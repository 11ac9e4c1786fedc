import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../../support/input.js';
import {
  CLEAR,
  colorAt,
  expectSamePicture,
  htmlPixels,
  quartersUrl,
  svgUrl,
} from '../../support/pixels.js';
import { $, create, expectRect, frames, record, scene, takeFaults } from '../../support/scene.js';

const SQUARE = '/test/support/square.svg';

describe('<nc-image>', () => {
  const art =
    '<rect width="60" height="30" fill="red"/><circle cx="30" cy="15" r="12" fill="blue"/>';
  const SOURCES = {
    bitmap: quartersUrl(60, 30),
    SVG: svgUrl(art, 'width="60" height="30" viewBox="0 0 60 30"'),
    'SVG with only a viewBox': svgUrl(art, 'viewBox="0 0 60 30"'),
  };
  for (const [kind, src] of Object.entries(SOURCES)) {
    const fits = ['contain', 'cover', ...(kind === 'bitmap' ? ['fill', 'none', 'scale-down'] : [])];
    for (const fit of fits) {
      it(`fits a ${kind} by ${fit} as object-fit does`, async () => {
        const canvas = await scene(
          `<nc-image src="${src}" width="120" height="180" fit="${fit}"></nc-image>`,
        );
        const expected = await htmlPixels(
          `<img src="${src}" style="width:120px;height:180px;object-fit:${fit}"/>`,
        );
        expectSamePicture(canvas, expected, { level: 90 });
      });
    }
  }

  it('takes the sides it is not given from the image, or from its crop', async () => {
    const canvas = await scene(`<nc-image src="${quartersUrl(40, 20)}"></nc-image>`);
    const image = $('nc-image');
    expect([image.naturalWidth, image.naturalHeight]).to.eql([40, 20]);
    expectRect(image.getBBox(), { x: 0, y: 0, width: 40, height: 20 });
    image.height = 50;
    expect(image.getBBox().width).to.equal(100);
    image.crop = '20 0 10 10';
    canvas.flush();
    expect([25, 49, 51].map((x) => colorAt(canvas, x, 25))).to.eql(['00ff00', '00ff00', CLEAR]);
  });

  it('keeps pixels square on a pixelated canvas', async () => {
    const canvas = await scene(`<nc-image src="${quartersUrl(2, 2)}" width="200"></nc-image>`);
    expect(colorAt(canvas, 95, 20)).not.to.equal('ff0000');
    canvas.pixelated = true;
    await canvas.updateComplete;
    expect([99, 100].map((x) => colorAt(canvas, x, 20))).to.eql(['ff0000', '00ff00']);
  });

  it('fires load once for each source, after drawing it', async () => {
    const canvas = await scene('');
    const image = create('nc-image', { src: SQUARE });
    const loads = record(image, 'load error', ({ type }) => `${type} ${colorAt(canvas, 5, 5)}`);
    canvas.append(image);
    await canvas.updateComplete;
    image.width = 30;
    canvas.prepend(image);
    await canvas.updateComplete;
    image.src = quartersUrl();
    await canvas.updateComplete;
    expect(loads).to.eql(['load 0000ff', 'load ff0000']);
  });

  it('shows the last image until the next arrives, and ignores one that was replaced', async () => {
    const canvas = await scene(`<nc-image src="${quartersUrl()}"></nc-image>`);
    $('nc-image').src = `${SQUARE}?hold=slow`;
    await frames(2);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    $('nc-image').src = svgUrl('<rect width="9" height="9" fill="lime"/>');
    await canvas.updateComplete;
    await fetch('/release/slow');
    await frames(2);
    expect(colorAt(canvas, 5, 5)).to.equal('00ff00');
  });

  it('fires error and names the file, while the rest draws', async () => {
    const canvas = await scene(`<nc-image src="${SQUARE}"></nc-image>`);
    const broken = create('nc-image', { src: '/LICENSE', width: 50, height: 50 });
    const events = record(broken, 'load error', ({ type }) => type);
    canvas.append(broken);
    await canvas.updateComplete;
    broken.width = 60;
    await canvas.updateComplete;
    expect(events).to.eql(['error']);
    expect(takeFaults()).to.eql([
      { element: broken, message: '<nc-image> could not load the image "/LICENSE"' },
    ]);
    expect(colorAt(canvas, 5, 5)).to.equal('0000ff');
  });

  it('is an image to screen readers once it has alt text', async () => {
    const canvas = await scene(`<nc-image src="${SQUARE}"></nc-image>`);
    expect(await accessibilityTree()).to.eql([]);
    $('nc-image').alt = 'A blue square';
    await canvas.updateComplete;
    expect(await accessibilityTree()).to.eql([{ role: 'image', name: 'A blue square' }]);
  });
});
