import { expect } from '@open-wc/testing';
import { axisBottom } from 'd3-axis';
import { scaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import { faultText } from '../../support/art.js';
import { mouse } from '../../support/input.js';
import { CLEAR, colorAt, expectSamePicture, pixelsOf, svgUrl } from '../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  expectRect,
  onCleanup,
  record,
  scene,
  until,
} from '../../support/scene.js';

const SQUARE = '<rect width="10" height="10" fill="currentColor"/>';
const ICON = svgUrl(SQUARE, 'viewBox="0 0 10 10"');

function count(holder, method) {
  const [original, calls] = [holder[method], []];
  holder[method] = function (...values) {
    calls.push(values);
    return original.apply(this, values);
  };
  onCleanup(() => (holder[method] = original));
  return calls;
}

describe('<nc-svg>', () => {
  it('fits its drawing to its width and height', async () => {
    const canvas = await scene(`<nc-svg src="${ICON}" x="10" width="40"></nc-svg>`);
    expectRect($('nc-svg').getBBox(), { x: 0, y: 0, width: 40, height: 40 });
    Object.assign($('nc-svg'), { width: 100, height: 50 });
    canvas.flush();
    expect([30, 40, 80, 90].map((x) => colorAt(canvas, x, 45))).to.eql([
      CLEAR,
      '000000',
      '000000',
      CLEAR,
    ]);
    const targets = record(canvas, 'click', ({ target }) => target.localName);
    await mouse.click(60, 20);
    expect(targets).to.eql(['nc-svg']);
  });

  it('takes currentColor, and the fill that the file leaves open', async () => {
    const style = addStyle('nc-svg { color: red; fill: blue }');
    const canvas = await scene(
      `<nc-svg src="${svgUrl(`${SQUARE}<rect x="10" width="10" height="10"/>`)}"></nc-svg>`,
    );
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 15, 5)]).to.eql(['ff0000', '0000ff']);
    style.textContent = 'nc-svg { color: lime }';
    await until(() => colorAt(canvas, 5, 5) === '00ff00');
    expect(colorAt(canvas, 15, 5)).to.equal('000000');
  });

  it("follows its child, and the page's CSS on that", async () => {
    const style = addStyle('.mark { fill: red }');
    const canvas = await scene(
      '<nc-svg><svg><rect class="mark" width="20" height="20"/></svg></nc-svg>',
    );
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    $('.mark').setAttribute('x', 50);
    await canvas.updateComplete;
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 55, 5)]).to.eql([CLEAR, 'ff0000']);
    style.textContent = '.mark { fill: blue }';
    await until(() => colorAt(canvas, 55, 5) === '0000ff');
    const copy = attach(canvas.toHTML()).firstChild;
    await copy.updateComplete;
    expectSamePicture(copy, pixelsOf(canvas));
  });

  it('lets D3 draw an axis in it', async () => {
    const canvas = await scene(
      '<nc-svg y="50"><svg><g transform="translate(20 0)"></g></svg></nc-svg>',
    );
    const labels = () => [...$('nc-svg').content.querySelectorAll('nc-text')];
    const draw = (end) =>
      select('nc-svg g').call(axisBottom(scaleLinear([0, end], [0, 160])).ticks(2));
    draw(10);
    await canvas.updateComplete;
    expect(labels().map((label) => label.textContent)).to.eql(['0', '5', '10']);
    draw(200);
    await canvas.updateComplete;
    expect(labels().map((label) => label.textContent)).to.eql(['0', '100', '200']);
    expect(labels()[1].toScene(0, 0).x).to.be.closeTo(100.5, 0.6);
    expect([colorAt(canvas, 100, 53), colorAt(canvas, 110, 53)]).to.eql(['000000', CLEAR]);
  });

  for (const [kind, icon] of Object.entries({
    file: `<nc-svg src="${ICON}" width="16"></nc-svg>`,
    child: `<nc-svg width="16"><svg viewBox="0 0 10 10">${SQUARE}</svg></nc-svg>`,
  })) {
    it(`is an icon in a button, from a ${kind}`, async () => {
      const canvas = await scene(
        `<nc-button variant="primary" style="--nc-on-accent: lime">${icon} Save</nc-button>`,
      );
      const clicks = record($('nc-button'), 'click');
      const { x, y } = $('nc-svg').toScene(8, 8);
      expect(colorAt(canvas, Math.round(x), Math.round(y))).to.equal('00ff00');
      expect(x).to.be.within(10, $('nc-button').getBBox().width / 2);
      await mouse.click(x, y);
      expect(clicks.length).to.equal(1);
    });
  }

  it('fetches and parses an icon once for 1,000 copies', async () => {
    const url = URL.createObjectURL(
      new Blob(['<svg viewBox="0 0 4 4"><path d="M0 0h4v4H0z"/></svg>']),
    );
    const [fetches, standIns] = [count(window, 'fetch'), count(document, 'createElementNS')];
    const copies = Array.from(
      { length: 1000 },
      (_, i) =>
        `<nc-svg src="${url}" width="4" x="${(i % 40) * 5}" y="${Math.floor(i / 40) * 5}"></nc-svg>`,
    );
    const canvas = await scene(copies.join(''));
    expect(fetches.length).to.equal(1);
    expect(standIns.map(([, tag]) => tag)).to.eql(['svg', 'path']);
    expect(colorAt(canvas, 197, 122)).to.equal('000000');
  });

  it('reports what each new drawing leaves out', async () => {
    await scene('<nc-svg></nc-svg>');
    for (const more of ['', '<g/>']) {
      const src = svgUrl(`${SQUARE}${more}<foreignObject/>`);
      await Object.assign($('nc-svg'), { src: svgUrl(SQUARE) }).updateComplete;
      await Object.assign($('nc-svg'), { src }).updateComplete;
      expect(faultText()).to.include('<foreignObject>');
    }
  });

  it('reports a file that is no SVG, and one that it shows only in part', async () => {
    const canvas = await scene('<nc-svg></nc-svg>');
    const events = record($('nc-svg'), 'load error', ({ type }) => type);
    await Object.assign($('nc-svg'), { src: 'data:image/svg+xml,<svg><g>' }).updateComplete;
    expect(faultText()).to.include('</g> is missing');
    await Object.assign($('nc-svg'), { src: svgUrl(`${SQUARE}<foreignObject/>`) }).updateComplete;
    expect(faultText()).to.include('<foreignObject>: it is not supported');
    expect([events, colorAt(canvas, 5, 5)]).to.eql([['error', 'load'], '000000']);
  });
});
