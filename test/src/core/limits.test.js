// One case for each row of the manual's table of bounds. Each goes far enough beyond its bound that
// doing the work, rather than refusing it, would not end.
import { expect } from '@open-wc/testing';
import { group, importSVG, motions } from 'nc-elements';
import { faultText, file, strip } from '../../support/art.js';
import { colorAt, svgUrl } from '../../support/pixels.js';
import { $, create, frames, onCleanup, record, scene } from '../../support/scene.js';
import { catchTimers } from '../../support/time.js';

const sheet = strip(['red'], 8).toDataURL();
const tmx = (content, size = 'width="1" height="1"') =>
  file(`<map orientation="orthogonal" ${size} tilewidth="8" tileheight="8">${content}</map>`);

/** Markup, and then properties of its first element, that must bring a fault with these words. */
const refuses = (markup, words, properties) => async () => {
  const canvas = await scene(markup);
  await Object.assign(canvas.firstChild, properties).updateComplete;
  expect(faultText()).to.include(words);
};

const rejects = (call, words) => async () => {
  const error = await call(await scene('')).catch((reason) => reason);
  expect(error.message).to.include(words);
};

function serve(respond) {
  const { fetch } = window;
  window.fetch = async (url) => respond(String(url));
  onCleanup(() => (window.fetch = fetch));
}

const CASES = {
  'Any number': refuses('<nc-rect x="1e16"></nc-rect>', 'x="1e16"; expected a length'),
  'Elements inside one another': refuses('<nc-group>'.repeat(400), 'nested 256 deep'),
  async 'A canvas, in device pixels'() {
    await scene('', 'width="1e6" height="9" style="max-width: none"');
    expect(faultText()).to.include('more than 16384 device pixels');
  },
  'An exported image': rejects((canvas) => canvas.toBlob({ scale: 1e4 }), '16384 pixels a side'),
  async 'How far off the canvas a shadow can come from'() {
    const caster = (far, y) =>
      `<nc-rect x="-${far}" y="${y}" width="9" height="9" shadow="${far} 0 0 red"></nc-rect>`;
    const canvas = await scene(caster(2000, 0) + caster(1e6, 20));
    expect([colorAt(canvas, 4, 4), colorAt(canvas, 4, 24)]).to.eql(['ff0000', '00000000']);
  },
  'Shadows and blurs inside one another': refuses(
    `${'<nc-group shadow="0 0 9 red">'.repeat(250)}<nc-text>Deep</nc-text>`,
    'more than 20 shadows or blurs',
  ),
  async 'Waiting for one load'() {
    const runOut = catchTimers(30);
    const canvas = await scene('');
    canvas.append(create('nc-image', { src: '/test/support/square.svg?hold=limit' }));
    await frames(2);
    runOut();
    await canvas.updateComplete;
    expect(faultText()).to.include('no answer in 30 seconds');
    canvas.replaceChildren();
    await fetch('/release/limit');
  },
  async 'Rounds that an extension or a controller asks for in one update'() {
    const { firstChild: rect } = await scene('<nc-rect></nc-rect>');
    rect.addController({ hostUpdated: () => rect.x++ });
    await rect.updateComplete;
    expect(faultText()).to.include('each of 32 updates');
  },
  'Tracks that a grid lists': refuses(
    '<nc-grid columns="repeat(999999999, 1fr)"></nc-grid>',
    'up to 1000 tracks',
  ),
  async 'Repeats in a gradient'() {
    const canvas = await scene(
      '<nc-rect width="99" height="99" fill="repeating-linear-gradient(red 0, blue .0001px)"></nc-rect>',
    );
    expect(colorAt(canvas, 9, 9)).to.equal('0000ff');
  },
  async "A clock's `timeScale`"() {
    const canvas = await scene('');
    canvas.clock.timeScale = 1e9;
    await canvas.updateComplete;
    expect(faultText()).to.include('from 0 to 1000');
  },
  async 'Ticks that an interval makes up in one step'() {
    const canvas = await scene('<nc-interval duration=".001"></nc-interval>');
    const ticks = record(canvas, 'nc-tick');
    canvas.clock.step(1e9);
    expect(ticks).to.have.length(1000);
  },
  'Bounces of one motion': () =>
    expect(() => motions.bounce({ bounces: 1e9 })).to.throw('up to 1000'),
  async 'Edits that a transformer can undo'() {
    await scene('<nc-transformer><nc-rect width="9" height="9"></nc-rect></nc-transformer>');
    const transformer = $('nc-transformer');
    transformer.selected = [$('nc-rect')];
    for (let x = 1; x <= 1005; x++) transformer.assign({ x });
    while (transformer.canUndo) transformer.undo();
    expect($('nc-rect').x).to.equal(5);
  },
  async 'A fetched file, also once unpacked'() {
    const part = new Uint8Array(2 ** 24);
    serve(() => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(part) })));
    await refuses('<nc-tilemap src="/endless.tmx"></nc-tilemap>', 'more than 67108864 bytes')();
  },
  'An image in the asset cache': refuses(
    `<nc-sprite src="${svgUrl('', 'width="99999" height="99999"')}"></nc-sprite>`,
    'too large',
  ),
  'XML elements or map groups inside one another': refuses(
    `<nc-tilemap src="${tmx('<group>'.repeat(1e4))}"></nc-tilemap>`,
    'over 64 deep',
  ),
  async 'Files of one atlas'() {
    let next = 0;
    const frames = { a: { frame: { x: 0, y: 0, w: 8, h: 8 } } };
    serve(() =>
      Response.json({ frames, meta: { image: sheet, related_multi_packs: [`${next++}.json`] } }),
    );
    await refuses('<nc-sprite src="/endless.json"></nc-sprite>', 'over 256 packs')();
  },
  'Cells in a map': refuses(
    `<nc-tilemap src="${tmx('<layer width="99999" height="99999"><data encoding="csv">0</data></layer>')}"></nc-tilemap>`,
    'over 16777216 cells',
  ),
  'Cells in a grid sheet': refuses(
    `<nc-sprite src="${svgUrl('', 'width="4000" height="4000"')}" frame-width="1" frame-height="1"></nc-sprite>`,
    'expected 1 to 65536',
  ),
  'Particles in one emitter': refuses(
    '<nc-particles y="-1e5" rate="1e15" elapsed="1e9"></nc-particles>',
    '50000',
  ),
  async 'Corners of a concave collider'() {
    const canvas = await scene(
      '<nc-collisions subjects="nc-polygon"></nc-collisions><nc-polygon></nc-polygon><nc-polygon></nc-polygon>',
    );
    const points = Array.from({ length: 9000 }, (_, i) => [i / 50, 9 + (i % 2) + i / 1e4]);
    for (const polygon of canvas.querySelectorAll('nc-polygon'))
      polygon.points = [...points, [90, 0]];
    canvas.clock.step();
    await canvas.updateComplete;
    expect(faultText()).to.include('more than 4096 corners');
  },
  async 'Tests along one step of a body'() {
    const canvas =
      await scene(`<nc-collisions subjects="nc-circle" obstacles="nc-rect" solid></nc-collisions>
      <nc-rect x="123456.7" y="-9" width="1" height="18"></nc-rect><nc-circle radius="1"><nc-body></nc-body></nc-circle>`);
    $('nc-body').velocityX = 1e14;
    canvas.clock.step();
    expect($('nc-circle').x).to.be.above(1e12);
  },
  '`sides` and `spikes` of a flat shape': refuses('<nc-star spikes="1e9"></nc-star>', '1000'),
  '`segments` and `sides` of a solid; `rings`': refuses(
    '<nc-sphere segments="1e9" rings="1e9"></nc-sphere>',
    '256',
  ),
  'Blocks inside one another': refuses('<nc-draw></nc-draw>', 'nested over 256 deep', {
    render: () => Array.from({ length: 1e5 }).reduce((inner) => group({}, [inner]), group({}, [])),
  }),
  'Items of an `<nc-instances>`': refuses('<nc-instances></nc-instances>', 'more than 10000000', {
    items: { x: new Uint8Array(2e7), y: [] },
  }),
  'Columns or rows of `toText()`': rejects((canvas) => canvas.toText({ columns: 1e9 }), '1000'),
  'Characters in an `<nc-rich-text>`': refuses(
    '<nc-rich-text></nc-rich-text>',
    'limit is 2000000',
    {
      markdown: '- item\n'.repeat(5e6),
    },
  ),
  "A table's rows; its columns": refuses('<nc-table></nc-table>', '100000000', {
    rows: { length: 1e12, at: () => ({}) },
  }),
  async 'Table rows in view at once'() {
    const canvas = await scene('');
    const read = new Set();
    const rows = { length: 1e8, at: (index) => (read.add(index), { index }) };
    await canvas.appendChild(
      create('nc-table', { rows, width: 99, height: 1e6, rowHeight: 1, scale: 1e-4 }),
    ).updateComplete;
    expect(read.size).to.be.within(1000, 2100);
  },
  'Elements of an SVG inside one another': rejects(
    () => importSVG(`<svg>${'<g>'.repeat(1e5)}`),
    '<g> is nested over 120 deep',
  ),
  async 'Elements that an SVG copies by reference'() {
    const levels = (level) =>
      Array.from({ length: 30 }, (_, i) => level(`a${i + 1}`, `#a${i}`)).join('');
    const uses = levels(
      (id, last) => `<g id="${id}"><use href="${last}"/><use href="${last}"/></g>`,
    );
    const { element, skipped } = await importSVG(
      `<svg><defs><circle id="a0" r="9"/>${uses}</defs><use id="bomb" href="#a30"/><circle r="9"/></svg>`,
    );
    expect([element.children.length, skipped[0].name]).to.eql([1, '<use id="bomb">']);
    const masks = levels(
      (id, last) => `<mask id="${id}">${`<circle r="9" mask="url(${last})"/>`.repeat(2)}</mask>`,
    );
    await rejects(
      () => importSVG(`<svg>${masks}<circle r="9" mask="url(#a30)"/></svg>`),
      '<mask id="a30"> is copied into over 50000 elements',
    )();
  },
  "Characters that an SVG's entities add"() {
    const entities = Array.from({ length: 40 }, (_, i) => `<!ENTITY a${i + 1} "&a${i};&a${i};">`);
    const text = `<!DOCTYPE svg [<!ENTITY a0 "ha">${entities.join('')}]><svg>&a40;</svg>`;
    return rejects(() => importSVG(text), 'grows past 1000000 characters')();
  },
  async "A pattern's tile, in device pixels"() {
    const tile = '<nc-rect width="1e6" height="1e6" fill="red"></nc-rect>';
    const canvas = await scene(
      `<nc-circle radius="99" fill="child"><nc-pattern width="1e6" height="1e6">${tile}</nc-pattern></nc-circle>`,
    );
    expect(colorAt(canvas, 9, 9)).to.equal('ff0000');
  },
  "A calendar's `months`; `days`": refuses(
    '<nc-calendar months="1e9" days="1e9"></nc-calendar>',
    '24',
  ),
  "A calendar's dates": refuses(
    '<nc-calendar date="275760-09-13"></nc-calendar>',
    'date="275760-09-13"',
  ),
};

describe('limits', () => {
  it('each have a case here', async () => {
    const [, bounds] = (await (await fetch('/docs/limits.md')).text()).split('\n## ');
    const names = [...bounds.matchAll(/^\| (.*?) +\|/gm)].map(([, name]) => name).slice(2);
    expect(names).to.eql(Object.keys(CASES));
  });

  for (const [name, test] of Object.entries(CASES)) it(name, async () => void (await test()));
});
