import { expect } from '@open-wc/testing';
import {
  colorAt,
  decode,
  EXACT,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import '../../../support/conformance.js';
import { $, create, mount, scene } from '../../../support/scene.js';

const FOREIGN = `http://127.0.0.1:${location.port}/test/support/square.svg`;
const exported = async (canvas, options) =>
  decode(URL.createObjectURL(await canvas.toBlob(options)));
const failureOf = (promise) => promise.then(() => 'no failure', String);

describe('toBlob()', () => {
  it('gives the picture on screen, once its images have loaded', async () => {
    const canvas = await scene(
      '<nc-circle x="50" y="50" radius="30" shadow="3 3 3 red"></nc-circle>',
      'width="99" height="99" background="#eee"',
    );
    canvas.append(create('nc-image', { src: quartersUrl(44) }));
    const pixels = await exported(canvas);
    expectSamePicture(canvas, pixels, EXACT);
    expect(colorAt(pixels, 2, 2)).to.equal('ff0000');
  });

  it('takes a type and a scale', async () => {
    const canvas = await scene(
      '<nc-rect width="10" height="10" fill="red"></nc-rect>',
      'width="40" height="20" style="width:80px;height:90px"',
    );
    const pixels = await exported(canvas, { scale: 3 });
    expect([pixels.width, pixels.height, colorAt(pixels, 29, 29), colorAt(pixels, 30, 30)]).to.eql([
      120,
      60,
      'ff0000',
      '00000000',
    ]);
    expect((await canvas.toBlob({ type: 'image/jpeg' })).type).to.equal('image/jpeg');
  });

  for (const markup of [
    `<nc-image src="${FOREIGN}"></nc-image>`,
    `<nc-rect width="9" height="9" fill="url(${FOREIGN})" opacity=".5" stroke="red"></nc-rect>`,
  ]) {
    it(`names a cross-origin image in ${markup.slice(0, 9)}>, and works again without it`, async () => {
      const canvas = await scene(`${markup}<nc-image x="50" src="${quartersUrl()}"></nc-image>`);
      const failure = await failureOf(canvas.toBlob());
      expect(failure)
        .to.contain('SecurityError')
        .and.contain(`"${FOREIGN}"`)
        .and.not.contain('data:');
      canvas.firstChild.remove();
      expect(colorAt(await exported(canvas), 52, 2)).to.equal('ff0000');
    });
  }

  it('names a cross-origin image inside a batch, in every export', async () => {
    const image = Object.assign(new Image(), { src: FOREIGN });
    await image.decode();
    const rect = { x: 0, y: 0, width: 9, height: 9 };
    const content = (renderer, m) =>
      renderer.draw({ kind: 'image', image, source: rect, rect }, m, 1);
    const canvas = await scene('');
    canvas.append(create('test-batch', { content }));
    for (const method of ['toBlob', 'toSVG', 'toText']) {
      expect(await failureOf(canvas[method]())).to.contain(`image "${FOREIGN}"`);
    }
    expect(await canvas.toSVG({ imageUrl: ({ src }) => src })).to.contain(`href="${FOREIGN}"`);
  });

  it('takes any region at any scale, as if the canvas showed just that', async () => {
    const shapes = `<nc-circle x="210" y="30" radius="30" shadow="3 3 3 red"></nc-circle>
      <nc-text x="170" y="-15">Out of view</nc-text>`;
    const canvas = await scene(
      shapes,
      'width="200" height="200" background="#eee" renderer="webgl"',
    );
    const region = { x: 160, y: -20, width: 100, height: 90 };
    for (const scale of [undefined, 0.5, 2.5]) {
      const k = scale ?? 1;
      const moved = `<nc-group scale="${k}" x="${-160 * k}" y="${20 * k}">${shapes}</nc-group>`;
      const expected = await scene(
        moved,
        `width="${100 * k}" height="${90 * k}" background="#eee"`,
      );
      expectSamePicture(expected, await exported(canvas, { region, scale }), EXACT);
    }
  });

  it('exports an image that came with CORS', async () => {
    const canvas = await scene(`<nc-image crossorigin src="${FOREIGN}?cors"></nc-image>`);
    expect(colorAt(await exported(canvas), 5, 5)).to.equal('0000ff');
  });

  it('rejects with the cause', async () => {
    const canvas = await scene('');
    expect(await failureOf(canvas.toBlob({ scale: 1000 }))).to.contain(
      'cannot export at scale 1000',
    );
    expect(await failureOf(canvas.toBlob({ type: 'image/nope' }))).to.contain(
      'cannot encode image/nope',
    );
    for (const scale of [0, -1, NaN, Infinity]) {
      expect(await failureOf(canvas.toBlob({ scale }))).to.contain(
        `cannot export at scale ${scale}`,
      );
    }
    for (const region of [
      {},
      { x: 0, y: 0, width: 0, height: 9 },
      { x: NaN, y: 0, width: 9, height: 9 },
    ]) {
      expect(await failureOf(canvas.toBlob({ region }))).to.contain('cannot export the region');
    }
    expect(await failureOf(create('nc-canvas').toBlob())).to.contain('must be in a document');
  });
});

describe('toHTML()', () => {
  it('writes live values, and leaves out those that were reset', async () => {
    const canvas = await scene(
      '<nc-rect id="a" class="b" x="1" y="2" stroke="red" hidden></nc-rect>',
      'width="9"',
    );
    Object.assign($('nc-rect'), {
      x: '3px',
      y: null,
      stroke: null,
      opacity: 1,
      cornerRadius: [1, 2],
    });
    canvas.pixelated = true;
    expect(canvas.toHTML()).to.equal(
      '<nc-canvas width="9" pixelated><nc-rect id="a" class="b" x="3" hidden opacity="1" corner-radius="1 2"></nc-rect></nc-canvas>',
    );
  });

  it('reloads to the same picture and the same markup', async () => {
    const canvas = await scene(
      '<nc-group></nc-group><nc-button y="150">A <b>B</b></nc-button><nc-text>one<br>two</nc-text>',
    );
    Object.assign($('nc-group'), {
      x: 20,
      rotation: 12.5,
      strokeDash: [4, 2],
      stroke: 'navy',
      font: 'bold 20px "Liberation Serif"',
    });
    $('nc-group').append(
      create('nc-polygon', {
        points: [
          [0, 0],
          [90, 9],
          [40, 70],
        ],
        strokeDash: [],
        fill: 'conic-gradient(red, blue)',
      }),
      create('nc-arc', {
        x: 99,
        y: 60,
        radius: 30,
        endAngle: 90,
        counterclockwise: true,
        zIndex: -1,
      }),
      create('nc-path', { d: 'M0 90q50-40 90 20', shadow: '2 2 2 red', clip: true }),
      create('nc-image', { src: quartersUrl(), y: 110, crop: [0, 0, 30, 9], width: 60 }),
      create('nc-text', { textContent: 'a  b\nc', whiteSpace: 'pre-wrap', x: 120 }),
    );
    await canvas.updateComplete;
    const copy = await mount(canvas.toHTML());
    expectSamePicture(copy, pixelsOf(canvas), EXACT);
    expect(copy.toHTML()).to.equal(canvas.toHTML());
  });

  it('embeds the files of blob: URLs on request, revoked or not, and leaves words alone', async () => {
    const file = await (await fetch(quartersUrl())).blob();
    const [kept, revoked] = [URL.createObjectURL(file), URL.createObjectURL(file)];
    const words = `<nc-text y="99" title="${kept}">${kept}</nc-text>`;
    const canvas = await scene(`<nc-image src="${revoked}"></nc-image>${words}
      <nc-rect y="30" width="90" height="30" fill="url(${kept})"></nc-rect>`);
    URL.revokeObjectURL(revoked);
    const saved = await canvas.toHTML({ embedImages: true });
    expect(saved).to.contain(words);
    expect(saved.replace(words, '')).not.to.contain('blob:');
    expectSamePicture(await mount(saved), pixelsOf(canvas), EXACT);

    const dead = URL.createObjectURL(file);
    URL.revokeObjectURL(dead);
    canvas.append(create('nc-link', { href: dead }));
    expect(await failureOf(canvas.toHTML({ embedImages: true }))).to.contain(
      `cannot embed "${dead}"`,
    );
  });

  const rows = ['red', 'lime', 'blue', 'gold']
    .map((fill) => `<nc-rect width="300" height="90" shrink="0" fill="${fill}"></nc-rect>`)
    .join('');

  for (const [direction, left] of [
    ['ltr', 30],
    ['rtl', -30],
  ]) {
    it(`keeps the position of an nc-scroll, in ${direction}`, async () => {
      const canvas = await scene(
        `<nc-scroll width="150" height="100">${rows}</nc-scroll>`,
        `width="200" height="200" dir="${direction}"`,
      );
      expect(canvas.toHTML()).not.to.contain('scroll-start');
      canvas.firstChild.scrollTo(left, 150);
      await canvas.updateComplete;
      const copy = await mount(canvas.toHTML());
      expect([copy.firstChild.scrollLeft, copy.firstChild.scrollTop]).to.eql([left, 150]);
      expectSamePicture(copy, pixelsOf(canvas), EXACT);
      copy.firstChild.scrollTo(0, 0);
      expect(copy.toHTML()).not.to.contain('scroll-start');
    });
  }

  it('has an nc-scroll reach its position when it is shown or has grown, unless it was scrolled', async () => {
    const scroll = (more, content = rows) =>
      `<nc-scroll width="150" height="100" scroll-start="0 400" ${more}>${content}</nc-scroll>`;
    const canvas = await scene(scroll('hidden', rows + rows) + scroll('') + scroll(''));
    const [hidden, short, scrolled] = canvas.children;
    expect(canvas.toHTML().match(/scroll-start="0 400"/g)).to.have.length(3);
    hidden.hidden = false;
    scrolled.scrollTop = 20;
    for (const element of [short, scrolled]) element.insertAdjacentHTML('beforeend', rows);
    await canvas.updateComplete;
    expect([...canvas.children].map(({ scrollTop }) => scrollTop)).to.eql([400, 400, 20]);
  });

  it('leaves out nc-debug', async () => {
    const canvas = await scene('<nc-group><nc-debug></nc-debug></nc-group>', '');
    expect(canvas.toHTML()).to.equal('<nc-canvas><nc-group></nc-group></nc-canvas>');
  });

  it('keeps users’ text as text', async () => {
    const hostile = '"></nc-text><img src=x onerror="window.ran=1">&amp;<script>';
    const canvas = await scene('<style>b{}</style>');
    canvas.append(create('nc-text', { textContent: hostile, title: hostile }));
    const copy = await mount(canvas.toHTML());
    expect(
      Array.from(copy.querySelectorAll('*'), ({ textContent, title }) => [textContent, title]),
    ).to.eql([[hostile, hostile]]);
  });
});
