import { expect } from '@open-wc/testing';
import { loadAsset, preload } from 'nc-elements';
import { faultText, file, noise, strip } from '../../support/art.js';
import { devtools, skipInFirefox, skipInWebKit } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, attach, create, frames, once, onCleanup, record, scene } from '../../support/scene.js';

const ATLAS = '/test/fixtures/game/pack-0.json';
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it loaded'),
    (error) => error,
  );

/** Records requests. With `answer`, it stands in for the server. */
function watchFetch(answer) {
  const real = window.fetch;
  const requests = [];
  window.fetch = async (url, init) => {
    requests.push({ path: new URL(url, location).pathname, signal: init?.signal });
    return (await answer?.(url, requests.length)) ?? real(url, init);
  };
  onCleanup(() => (window.fetch = real));
  return requests;
}

async function valueOf(src, type) {
  const asset = loadAsset(src, type);
  onCleanup(asset.release);
  return asset.loaded;
}

function wave(samples) {
  const ascii = (text) => new Uint32Array(new TextEncoder().encode(text).buffer);
  const size = samples.length * 2;
  const header = [
    ...ascii('RIFF'),
    36 + size,
    ...ascii('WAVEfmt '),
    16,
    0x10001,
    48_000,
    96_000,
    0x100002,
    ...ascii('data'),
    size,
  ];
  return new Uint8Array(
    [header.map(Number), samples].flatMap((list, i) => [
      ...new Uint8Array((i ? Int16Array : Uint32Array).from(list).buffer),
    ]),
  );
}

describe('the asset cache', () => {
  it('loads each type, by its ending or as it is told', async () => {
    expect(await valueOf(file('é'))).to.equal('é');
    expect(await valueOf(file({ a: 1 }))).to.eql({ a: 1 });
    expect([...(await valueOf(file('AB'), 'binary'))]).to.eql([65, 66]);
    expect((await valueOf('/test/fixtures/game/four colours.svg?v=1.2')).width).to.equal(64);
    const audio = await valueOf(file(wave([0, -16384, 0]), 'audio/wav'));
    expect([...audio.getChannelData(0)]).to.eql([0, -0.5, 0]);
    expect((await failureOf(valueOf('a.png', 'movie'))).message).to.contain('its type is "movie"');
  });

  it('gives the page a web font while that is held', async () => {
    const asset = loadAsset(
      '/node_modules/@fontsource/lobster/files/lobster-latin-400-normal.woff2#Title',
    );
    const face = await asset.loaded;
    expect([face.family, face.status, document.fonts.has(face)]).to.eql(['Title', 'loaded', true]);
    asset.release();
    await frames();
    expect(document.fonts.has(face)).to.equal(false);
  });

  it('follows a declared encoding, and does not guess at another', async () => {
    const latin = (text) => file(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
    expect(await valueOf(latin('<?xml version="1.0" encoding="ISO-8859-1"?>é'))).to.match(/>é$/);
    expect((await failureOf(valueOf(latin('café au lait')))).message).to.contain(
      'save it as UTF-8',
    );
  });

  it('shares a request, and keeps a file until the last hold is released', async () => {
    const requests = watchFetch(() => new Response('x'));
    const [one, two] = ['/a.txt', `${location.origin}/b/../a.txt`].map((src) =>
      loadAsset(src, 'text'),
    );
    await one.loaded;
    one.release();
    one.release();
    await frames();
    const three = loadAsset('/a.txt', 'text');
    expect([three.value, requests.length]).to.eql(['x', 1]);
    two.release();
    three.release();
    await frames();
    await valueOf('/a.txt', 'text');
    expect(requests).to.have.length(2);
  });

  it('aborts a load that nothing holds', async () => {
    const requests = watchFetch(() => new Promise(() => {}));
    const element = (await scene('')).appendChild(create('nc-sprite', { src: '/slow.json' }));
    const asset = loadAsset('/slow.json', 'atlas');
    asset.release();
    await frames();
    expect(requests.map(({ signal }) => signal.aborted)).to.eql([false]);
    element.remove();
    expect((await failureOf(asset.loaded)).name).to.equal('AbortError');
    await frames();
    expect(requests[0].signal.aborted).to.equal(true);
  });

  it('tries again after a failure', async () => {
    watchFetch((_, count) => (count === 1 ? new Response('', { status: 503 }) : undefined));
    const canvas = await scene(`<nc-sprite src="${ATLAS}"></nc-sprite>`);
    expect(faultText()).to.equal(`<nc-sprite> could not load "${ATLAS}": the server answered 503`);
    $('nc-sprite').retry();
    await once($('nc-sprite'), 'load');
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
  });

  it('gives up on a file that is too long, whether or not it says so', async () => {
    const part = new Uint8Array(2 ** 24);
    const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(part) });
    const headers = { 'content-length': 1e10 };
    watchFetch((_, count) =>
      count === 1 ? new Response(endless()) : new Response(new ReadableStream(), { headers }),
    );
    for (const src of ['/a.bin', '/b.bin']) {
      expect((await failureOf(valueOf(src))).message).to.equal(
        `"${src}": it holds more than 67108864 bytes`,
      );
    }
  });

  it('refuses an image that is cut short', async () => {
    skipInFirefox('it decodes such an image as far as it goes');
    skipInWebKit('it decodes such an image as far as it goes');
    const bytes = new Uint8Array(await (await fetch(noise(200, 200).toDataURL())).arrayBuffer());
    const error = await failureOf(valueOf(file(bytes.slice(0, bytes.length / 2), 'image/png')));
    expect(error.message).to.contain('damaged');
  });

  it('lets go of removed elements, and of their files', async () => {
    const requests = watchFetch();
    const canvas = await scene('');
    const sheet = strip(['red', 'blue']).toDataURL();
    const piece = {
      spritesheet: sheet,
      frames: [0, 16].map((x) => ({ x, y: 0, width: 16, height: 16 })),
    };
    const map = file({
      terrains: { a: { directions: { 'fill-full': [piece] } } },
      objects: { b: piece },
      terrainMap: { '0,0': 'a' },
      mapObjects: [{ x: 9, y: 9, object: 'b' }],
    });
    const markup = `<nc-sprite src="${ATLAS}" animation="blink"></nc-sprite><nc-preload src="${ATLAS}"></nc-preload>
      <nc-tilemap src="${map}" fade="1"><nc-rect y="4"></nc-rect></nc-tilemap>
      <nc-background src="${sheet}" scroll-speed-x="9"></nc-background>`;
    const references = [];
    for (let round = 0; round < 3; round++) {
      canvas.innerHTML = markup;
      await canvas.updateComplete;
      references.push(
        ...Array.from(canvas.querySelectorAll('*'), (element) => new WeakRef(element)),
      );
      canvas.replaceChildren();
      await frames(2);
    }
    const before = canvas.stats.frames;
    await devtools('HeapProfiler.collectGarbage');
    expect(references.map((reference) => reference.deref()?.localName).filter(Boolean)).to.eql([]);
    expect(requests.filter(({ path }) => path === ATLAS)).to.have.length(3);
    await frames(2);
    expect(canvas.stats.frames).to.equal(before);
  });
});

describe('images', () => {
  const USERS = (src) => `<nc-image src="${src}"></nc-image><nc-sprite src="${src}"></nc-sprite>
    <nc-particles src="${src}"></nc-particles><nc-joystick touch="always" knob-src="${src}"></nc-joystick>`;

  /** The image elements that are made from now on. */
  function watchImages() {
    const [Real, made] = [Image, []];
    window.Image = function () {
      return made[made.push(new Real()) - 1];
    };
    onCleanup(() => (window.Image = Real));
    return made;
  }

  it('are one for all elements on all canvases, until the last lets go', async () => {
    const made = watchImages();
    const src = '/test/support/square.svg?shared';
    const canvases = await Promise.all([scene(USERS(src)), scene(USERS(new URL(src, location)))]);
    expect([made.length, $('nc-image').naturalWidth > 0]).to.eql([1, true]);
    for (const canvas of canvases) canvas.remove();
    await frames(2);
    await scene(USERS(src));
    expect(made).to.have.length(2);
  });

  it('are drawn at once by <nc-image> when they are preloaded', async () => {
    const src = strip(['#0f0']).toDataURL();
    const canvas = await scene('');
    onCleanup((await preload([src])).release);
    const made = watchImages();
    canvas.append(create('nc-image', { src }));
    canvas.flush();
    expect([colorAt(canvas, 4, 4), made.length]).to.eql(['00ff00', 0]);
  });

  it('go on loading for one user when another has gone', async () => {
    const src = '/test/support/square.svg?left';
    const asset = loadAsset(src);
    const loading = scene(`<nc-image src="${src}"></nc-image>`);
    $('nc-canvas').flush();
    asset.release();
    await loading;
    expect($('nc-image').naturalWidth).to.be.above(0);
  });
});

describe('preload()', () => {
  it('reports progress, and has elements draw at once with no more requests', async () => {
    const steps = [];
    const canvas = await scene('');
    const onProgress = (...step) => steps.push(step.join('/'));
    const { values, release } = await preload([ATLAS, { src: file('hi', 'x/y'), type: 'text' }], {
      onProgress,
    });
    onCleanup(release);
    expect([steps, values[1]]).to.eql([['0/2', '1/2', '2/2'], 'hi']);
    const requests = watchFetch();
    canvas.append(create('nc-sprite', { src: ATLAS, frame: 'blue' }));
    canvas.flush();
    expect([colorAt(canvas, 4, 4), requests]).to.eql(['0000ff', []]);
  });

  it('names every file that fails', async () => {
    const error = await failureOf(preload(['/one.txt', file('fine'), '/two.png']));
    expect(error.errors).to.have.length(2);
    expect(error.message).to.match(/"\/one.txt": the server answered 404; "\/two.png"/);
  });

  it('aborts by a signal', async () => {
    const requests = watchFetch(() => new Promise(() => {}));
    const controller = new AbortController();
    const loading = preload(['/slow.txt'], { signal: controller.signal });
    controller.abort('enough');
    expect(await failureOf(loading)).to.equal('enough');
    await frames();
    expect(requests[0].signal.aborted).to.equal(true);
  });
});

describe('<nc-preload>', () => {
  it('drives progress bars while the canvas goes on drawing, and can then be hidden by CSS', async () => {
    let answer;
    watchFetch((url) =>
      url.endsWith('late.txt') ? new Promise((resolve) => (answer = resolve)) : new Response(''),
    );
    attach(
      '<progress id="bar"></progress><style>nc-preload:state(loaded) { display: none }</style>',
    );
    const canvas = await scene(
      '<nc-preload for="bar" src="/soon.txt /late.txt"><nc-progress></nc-progress><nc-rect y="50" width="9" height="9" fill="red"></nc-rect></nc-preload>',
    );
    while ($('nc-preload').progress < 0.5) await once($('nc-preload'), 'progress');
    expect([$('nc-progress').value, $('#bar').value, colorAt(canvas, 4, 54)]).to.eql([
      0.5,
      0.5,
      'ff0000',
    ]);
    answer(new Response(''));
    await once($('nc-preload'), 'load');
    await frames(2);
    expect([$('#bar').value, $('nc-preload').complete, colorAt(canvas, 4, 54)]).to.eql([
      1,
      true,
      '00000000',
    ]);
  });

  it('fires error, and retries only what failed', async () => {
    const requests = watchFetch(
      (_, count) => new Response('', { status: count === 2 ? 500 : 200 }),
    );
    const canvas = await scene('');
    const element = canvas.appendChild(create('nc-preload', { src: ['/a.txt', '/b c.txt'] }));
    const events = record(element, 'load error', ({ type }) => type);
    await once(element, 'error');
    await canvas.updateComplete;
    expect(faultText()).to.contain('"/b c.txt": the server answered 500');
    expect([
      element.matches(':state(failed)'),
      canvas.toHTML().includes('src="/a.txt /b%20c.txt"'),
    ]).to.eql([true, true]);
    element.retry();
    await once(element, 'load');
    expect([events, requests.map(({ path }) => path)]).to.eql([
      ['error', 'load'],
      ['/a.txt', '/b%20c.txt', '/b%20c.txt'],
    ]);
  });
});
