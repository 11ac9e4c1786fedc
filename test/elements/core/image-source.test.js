import { expect } from '@open-wc/testing';
import { image as imageBlock } from 'nc-elements';
import {
  CLEAR,
  colorAt,
  decode,
  EXACT,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
  svgUrl,
} from '../../support/pixels.js';
import {
  $,
  create,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  takeFaults,
  until,
} from '../../support/scene.js';

const SIZE = 'width="80" height="40"';
const fileOf = async (url) => (await fetch(url)).blob();
const loaded = async (src) => {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
};
const fill = (canvas, color) => {
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: color });
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
};
const drawnOn = async (canvas) => {
  canvas.getContext('2d').drawImage(await loaded(quartersUrl()), 0, 0);
  return canvas;
};
const blank = () => create('canvas', { width: 40, height: 20 });

const SOURCES = {
  Blob: () => fileOf(quartersUrl()),
  File: async () => new File([await fileOf(quartersUrl())], 'a.png'),
  ImageBitmap: async () => createImageBitmap(await fileOf(quartersUrl())),
  ImageData: () => decode(quartersUrl()),
  canvas: () => drawnOn(blank()),
  OffscreenCanvas: () => drawnOn(new OffscreenCanvas(40, 20)),
  'img that is still loading': async () =>
    create('img', { src: URL.createObjectURL(await fileOf(quartersUrl())) }),
};

async function show(source, attributes = '') {
  const canvas = await scene('', `${SIZE} ${attributes}`);
  const image = create('nc-image', { source });
  const events = record(image, 'load error', ({ type }) => type);
  canvas.append(image);
  await canvas.updateComplete;
  return { canvas, image, events };
}

/** A video that gets a frame only from `send`. */
async function liveVideo() {
  const paper = fill(blank(), 'red');
  const stream = paper.captureStream();
  const video = create('video', { muted: true, srcObject: stream });
  onCleanup(() => stream.getTracks()[0].stop());
  const playing = video.play();
  fill(paper, 'red');
  await playing;
  return { video, send: (color) => fill(paper, color) };
}

/** The strongest channel, since a video's colours are not exact. */
function hueAt(picture) {
  const [...channels] = (picture.data ?? pixelsOf(picture).data).slice(0, 3);
  return Math.max(...channels) > 200 && 'rgb'[channels.indexOf(Math.max(...channels))];
}

describe('a picture from script', () => {
  for (const [name, make] of Object.entries(SOURCES)) {
    it(`is drawn, exported and saved from a ${name} as from a URL`, async () => {
      const expected = pixelsOf(await scene(`<nc-image src="${quartersUrl()}"></nc-image>`, SIZE));
      const { canvas, image, events } = await show(await make());
      expectSamePicture(canvas, expected, EXACT);
      expect([image.naturalWidth, image.getBBox().height, events]).to.eql([40, 20, ['load']]);
      expectSamePicture((await show(await make(), 'renderer="webgl"')).canvas, expected, EXACT);

      const svg = await canvas.toSVG();
      expectSamePicture(await decode(`data:image/svg+xml,${encodeURIComponent(svg)}`), expected);
      expectSamePicture(await decode(URL.createObjectURL(await canvas.toBlob())), expected, EXACT);
      const saved = await canvas.toHTML({ embedImages: true });
      expect(saved + svg).not.to.contain('blob:');
      for (const markup of [saved, canvas.toHTML()])
        expectSamePicture(await mount(markup), expected, EXACT);

      const src = await make();
      canvas.replaceChildren(create('nc-draw', { render: () => imageBlock({ src }) }));
      await canvas.updateComplete;
      expectSamePicture(canvas, expected, EXACT);
    });
  }

  it('takes the place of src until it is unset, and is laid out by its own size', async () => {
    const canvas = await scene(
      `<nc-row><nc-image src="${quartersUrl(10)}"></nc-image><nc-rect width="9" height="9" fill="black"></nc-rect></nc-row>`,
    );
    $('nc-image').source = await SOURCES.Blob();
    await canvas.updateComplete;
    expect([colorAt(canvas, 39, 1), colorAt(canvas, 40, 1)]).to.eql(['00ff00', '000000']);
    $('nc-image').source = null;
    await canvas.updateComplete;
    expect(colorAt(canvas, 10, 1)).to.equal('000000');
  });

  for (const renderer of ['canvas2d', 'webgl']) {
    it(`reads a canvas again when it is set again, for all that show it, with ${renderer}`, async () => {
      const source = fill(blank(), 'red');
      const { canvas, image } = await show(source, `renderer="${renderer}"`);
      canvas.append(create('nc-image', { source, x: 40 }));
      await canvas.updateComplete;
      const colors = () => [colorAt(canvas, 5, 5), colorAt(canvas, 45, 5)];
      fill(source, 'blue');
      canvas.invalidate();
      await canvas.updateComplete;
      expect(colors()).to.eql(['ff0000', 'ff0000']);
      image.source = source;
      await canvas.updateComplete;
      expect(colors()).to.eql(['0000ff', '0000ff']);
      source.width = 0;
      image.source = source;
      await canvas.updateComplete;
      expect(colors()).to.eql([CLEAR, CLEAR]);
    });

    it(`follows an <img> to its next file, with ${renderer}`, async () => {
      const source = await loaded(quartersUrl());
      const { canvas } = await show(source, `renderer="${renderer}"`);
      source.src = fill(blank(), 'navy').toDataURL();
      await until(() => colorAt(canvas, 5, 5) !== 'ff0000');
      expect(colorAt(canvas, 5, 5)).to.equal('000080');
    });
  }

  it('keeps a bitmap that is closed once it has been set', async () => {
    const canvas = await scene('<nc-image></nc-image>');
    const bitmap = await SOURCES.ImageBitmap();
    $('nc-image').source = bitmap;
    bitmap.close();
    canvas.flush();
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
  });

  it('keeps the vectors of an SVG file, and the bytes of a JPEG', async () => {
    const jpeg = (await drawnOn(blank())).toDataURL('image/jpeg');
    for (const url of [svgUrl('<circle r="9"/>'), jpeg]) {
      const file = await fileOf(url);
      const { canvas, image } = await show(file);
      for (const text of [await image.toSVG(), await canvas.toHTML({ embedImages: true })]) {
        const kept = await fileOf(/"(data:[^"]+)"/.exec(text)[1]);
        expect([kept.type, await kept.text()]).to.eql([file.type, await file.text()]);
      }
    }
  });

  it('says what is wrong with it', async () => {
    const closed = await SOURCES.ImageBitmap();
    closed.close();
    const broken = 'data:,nothing';
    for (const [source, cause] of [
      [new File(['words'], 'notes.txt'), 'the file "notes.txt" is not an image'],
      [closed, 'the ImageBitmap is closed'],
      [create('img', { src: broken }), `the image "${broken}" failed`],
      [create('video', { src: broken }), 'the video "'],
    ]) {
      const { canvas, events } = await show(source);
      canvas.append(create('nc-draw', { render: () => imageBlock({ src: source }) }));
      await canvas.updateComplete;
      const messages = takeFaults().map(({ message }) => message);
      expect([events, messages.map((text) => text.includes(cause))], cause).to.eql([
        ['error'],
        [true, true],
      ]);
    }
    await show('photo.png');
    expect(takeFaults()[0].message).to.contain('has source="photo.png"; expected a Blob');
  });

  it('names a cross-origin source that cannot be saved or exported', async () => {
    const source = blank();
    const foreign = await loaded(`http://127.0.0.1:${location.port}/test/support/square.svg`);
    source.getContext('2d').drawImage(foreign, 0, 0);
    const { canvas, image } = await show(source);
    expect(await image.toBlob().catch(String)).to.contain('cross-origin image');
    expect(canvas.toHTML()).to.contain('<nc-image></nc-image>');
    await canvas.updateComplete;
    expect(takeFaults()[0].message).to.contain('could not save its source');
  });
});

describe('a video', () => {
  const viewers = {
    'nc-image': (source) => create('nc-image', { source }),
    'nc-draw': (src) => create('nc-draw', { render: () => imageBlock({ src }) }),
  };
  for (const [tag, viewer] of Object.entries(viewers)) {
    for (const renderer of ['canvas2d', 'webgl']) {
      it(`is painted by ${tag} with ${renderer} on its own frames, and on no others`, async () => {
        const { video, send } = await liveVideo();
        const canvas = await scene('', `${SIZE} renderer="${renderer}"`);
        canvas.append(viewer(video));
        await until(() => hueAt(canvas) === 'r');
        send('blue');
        await until(() => hueAt(canvas) === 'b');
        await canvas.updateComplete;
        const painted = record(canvas, 'nc-frame');
        let presented = 0;
        const count = () => video.requestVideoFrameCallback(() => count(presented++));
        count();
        await frames(20);
        send('lime');
        await until(() => hueAt(canvas) === 'g');
        await frames(5);
        expect(video.paused).to.equal(false);
        expect(painted.length).to.be.within(1, Math.min(presented, 4));
      });
    }
  }

  it('exports the frame that shows, and costs nothing once it is removed', async () => {
    const { video, send } = await liveVideo();
    const { canvas, image } = await show(video);
    send('blue');
    await until(() => hueAt(canvas) === 'b');
    expect(hueAt(await decode(URL.createObjectURL(await image.toBlob())))).to.equal('b');
    expect(hueAt(await mount(canvas.toHTML()))).to.equal('b');
    image.remove();
    await canvas.updateComplete;
    const painted = record(canvas, 'nc-frame');
    send('lime');
    await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    await frames(2);
    expect(painted).to.eql([]);
    canvas.append(image);
    canvas.flush();
    expect(hueAt(canvas)).to.equal('g');
  });
});

describe('image-rendering', () => {
  const EDGE = [38, 5];
  for (const attributes of ['', 'pixelated', 'renderer="webgl"', 'pixelated renderer="webgl"']) {
    it(`smooths one image or not, in <nc-canvas ${attributes}> and its SVG`, async () => {
      const src = quartersUrl(4, 4);
      const images = ['pixelated', 'auto', 'smooth', 'auto'].map(
        (value, i) =>
          `<nc-image src="${src}" y="${20 * i}" width="80" height="20" image-rendering="${value}"></nc-image>`,
      );
      const canvas = await scene(images.join(''), `width="80" height="120" ${attributes}`);
      const blocks = ['pixelated', 'smooth'].map((imageRendering, i) =>
        imageBlock({ src, y: 80 + 20 * i, width: 80, height: 20, imageRendering }),
      );
      canvas.append(create('nc-draw', { render: () => blocks }));
      await canvas.updateComplete;
      const svg = await decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);
      const { pixelated } = canvas;
      for (const picture of [canvas, svg]) {
        const sharp = [0, 1, 2, 3, 4, 5].map(
          (row) => colorAt(picture, EDGE[0], 20 * row + EDGE[1]) === 'ff0000',
        );
        expect(sharp).to.eql([true, pixelated, false, pixelated, true, false]);
      }
    });
  }
});
