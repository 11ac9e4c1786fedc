import { expect } from '@open-wc/testing';
import { accessibilityTree, press, skipInWebKit } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import {
  $,
  attach,
  expectRect,
  mount,
  onCleanup,
  record,
  scene,
  takeFaults,
  until,
} from '../../support/scene.js';
import {
  clickAt,
  copy,
  expectReloads,
  expectSameAsFullRedraw,
  primitivesOf,
  standIns,
  textsOf,
} from './support.js';

async function show(markdown, attributes = 'width="400"') {
  const canvas = await scene(
    `<nc-rich-text ${attributes}></nc-rich-text>`,
    'width="500" height="400"',
  );
  $('nc-rich-text').markdown = markdown;
  await canvas.updateComplete;
  return canvas;
}
const all = (selector) => standIns($('nc-rich-text'), selector);
const drawnAs = (text) => textsOf($('nc-canvas')).find((drawn) => drawn.text === text);

function picture(width, height, fillStyle = 'red') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, width, height);
  return canvas.toDataURL();
}
const imagesOf = (canvas) =>
  primitivesOf(canvas)
    .filter(({ kind }) => kind === 'image')
    .map(({ rect }) => rect);

afterEach(() => {
  getSelection().removeAllRanges();
  history.replaceState(null, '', location.pathname + location.search);
});

describe('images in Markdown', () => {
  it('are fetched and drawn only with the images attribute', async () => {
    const url = '/test/support/square.svg?markdown';
    const requests = [];
    const observer = new PerformanceObserver((list) =>
      requests.push(...list.getEntriesByName(new URL(url, location).href)),
    );
    observer.observe({ type: 'resource' });
    onCleanup(() => observer.disconnect());
    const canvas = await show(`a ![the *alt*](${url}) b`);
    const text = $('nc-rich-text');
    expect([text.lines, imagesOf(canvas), requests]).to.eql([['a the alt b'], [], []]);
    text.images = true;
    await canvas.updateComplete;
    await until(() => requests.length);
    expect([text.lines, imagesOf(canvas).length]).to.eql([['a \ufffc b'], 1]);
    text.images = false;
    await canvas.updateComplete;
    expect([text.lines, imagesOf(canvas)]).to.eql([['a the alt b'], []]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`lie where an <img> does, and shrink to fit, under ${dir}`, async () => {
      const sources = [picture(40, 50), picture(8, 8), picture(190, 20), picture(800, 240)];
      const words = ['One ', ' two', '', ' three '];
      const font = 'font-family="sans-serif" font-size="16" line-height="20px"';
      const canvas = await show(
        `${sources.map((src, i) => `${words[i]}![](${src})`).join('')} end`,
        `images width="200" dir="${dir}" ${font}`,
      );
      const html = attach(
        `<p dir="${dir}" style="position:fixed;inset:0 auto auto 0;margin:0;width:200px;font:16px/20px sans-serif">${sources.map((src, i) => `${words[i]}<img src="${src}" style="max-width:100%">`).join('')} end</p>`,
      );
      const images = [...html.querySelectorAll('img')];
      await Promise.all(images.map((image) => image.decode()));
      const drawn = imagesOf(canvas);
      images.forEach((image, i) => {
        const expected = image.getBoundingClientRect();
        expectRect(
          drawn.find(({ height }) => height === expected.height),
          expected,
          1,
        );
        expectRect(all('.image')[i].getBoundingClientRect(), expected, 1);
      });
      // A browser rounds the leading under each line's baseline.
      const text = $('nc-rich-text');
      expect(text.getBBox().height).to.be.closeTo(
        html.firstChild.offsetHeight,
        text.lines.length / 2,
      );
    });
  }

  it('are painted, follow an edit, and are saved', async () => {
    const canvas = await show(`![a](${picture(60, 60)})\n\nUnder`, 'images');
    expect([colorAt(canvas, 30, 30), colorAt(canvas, 70, 30)]).to.eql(['ff0000', CLEAR]);
    $('nc-rich-text').markdown = `![a](${picture(80, 90, 'blue')})\n\nUnder`;
    await canvas.updateComplete;
    expect(colorAt(canvas, 70, 80)).to.equal('0000ff');
    expect(drawnAs('Under').rect.y).to.be.above(90);
    expectSameAsFullRedraw(canvas);
    await expectReloads(canvas);
  });

  it('can be links, and have their alternative text read out', async () => {
    await show(`[![Logo](${picture(60, 60)})](#home) ![](${picture(9, 9)})`, 'images');
    await clickAt(all('.image')[0]);
    await until(() => location.hash === '#home');
    const named = (await accessibilityTree()).filter(({ role }) => /link|im/.test(role));
    expect(named.map(({ role, name }) => `${role} ${name}`)).to.eql(['link Logo', 'image Logo']);
  });

  it('that fail are reported, and show their alternative text among the rest', async () => {
    const canvas = await show(
      `![Gone](data:image/png,no) ![none]() ![a](${picture(9, 9)})`,
      'images',
    );
    expect([$('nc-rich-text').lines, imagesOf(canvas).length]).to.eql([['Gone none \ufffc'], 1]);
    expect(takeFaults().map(({ message }) => /could not load.*data:/.test(message))).to.eql([true]);
  });
});

describe('a link to a heading in Markdown', () => {
  const FILLER = 'Text.\n\n'.repeat(80);
  const HEADINGS = ['Set *up*: `a_b`!', 'Größe', 'Notes', 'Notes'];
  const LINKS = ['set-up-a_b', 'Gr%C3%B6%C3%9Fe', 'notes', 'notes-1'];
  const DOCUMENT = `${LINKS.map((name) => `[x](#${name})`).join(' ')}\n\n${HEADINGS.map((heading, i) => `${FILLER}## ${heading}\n\n[next${i}](#other)\n\n`).join('')}${FILLER}`;

  it('scrolls to it, whatever the target, and leaves the address alone', async () => {
    const canvas = await scene(
      '<nc-scroll width="300" height="200"><nc-rich-text target="_blank"></nc-rich-text></nc-scroll>',
      'width="300" height="200"',
    );
    $('nc-rich-text').markdown = DOCUMENT;
    await canvas.updateComplete;
    const clicks = record(window, 'click', (event) => event.defaultPrevented);
    for (const i of LINKS.keys()) {
      $('nc-scroll').scrollTop = 0;
      await until(() => all('a')[i].getBoundingClientRect().y >= 0);
      await canvas.updateComplete;
      await clickAt(all('a')[i]);
      await until(() => drawnAs(`next${i}`));
      await canvas.updateComplete;
      expect(all('h2')[i].getBoundingClientRect().y).to.be.closeTo(0, 1);
    }
    expect([clicks, location.hash]).to.eql([[true, true, true, true], '']);
  });

  it('scrolls the page by Enter, and Tab goes on from the heading', async () => {
    const canvas = await mount(
      '<nc-canvas width="300" height="6000"><nc-rich-text></nc-rich-text></nc-canvas>',
    );
    $('nc-rich-text').markdown = `[a](#end) [b](#b)\n\n${FILLER}# End\n\n[c](#c)`;
    await canvas.updateComplete;
    await press('Tab');
    await press('Enter');
    await until(() => scrollY > 1000);
    expect(all('h1')[0].getBoundingClientRect().y).to.be.closeTo(0, 1);
    await press('Tab');
    expect($('nc-rich-text').shadowRoot.activeElement.textContent).to.equal('c');
  });

  it('is left to the page if it names no heading', async () => {
    await show('[x](#100%)\n\n# !');
    await clickAt(all('a')[0]);
    await until(() => location.hash === '#100%');
  });

  it('is not followed if a capturing listener prevents that', async () => {
    const canvas = await show('[x](#end)\n\n# End');
    canvas.addEventListener('click', (event) => event.preventDefault(), true);
    const clicks = record(canvas, 'click');
    await clickAt(all('a')[0]);
    await until(() => clicks.length);
    expect(all('h1:focus')).to.eql([]);
  });
});

describe('a table in Markdown', () => {
  const ROWS = [
    ['No', 'Description', 'Price'],
    ['1', 'A rather long account of what this thing is', '2.40'],
    ['22', '', 'On request'],
  ];
  const tableOf = (rows) =>
    rows
      .toSpliced(
        1,
        0,
        rows[0].map(() => '-'),
      )
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n');
  const FONT = 'font-family="sans-serif" font-size="16"';

  for (const [width, dir] of [
    [490, 'ltr'],
    [300, 'ltr'],
    [300, 'rtl'],
    [undefined, 'ltr'],
  ]) {
    it(`has the columns of an HTML table, at width ${width} under ${dir}`, async () => {
      if (width === 300) skipInWebKit('its own table shares out a shortage of width differently');
      await show(tableOf(ROWS), `${FONT} dir="${dir}" ${width ? `width="${width}"` : ''}`);
      const cells = (row, i) =>
        row
          .map(
            (text) =>
              `<td style="padding:0 10px;font-weight:${i ? 400 : 600}"><div>${text}</div></td>`,
          )
          .join('');
      const html = attach(
        `<table dir="${dir}" style="position:fixed;inset:0 auto auto 0;border-spacing:0;font:16px sans-serif;width:${width ?? 'auto'}px">${ROWS.map((row, i) => `<tr>${cells(row, i)}</tr>`).join('')}</table>`,
      );
      const side = dir === 'rtl' ? 'right' : 'left';
      ROWS[0].forEach((text, i) => {
        const { x, width: own } = drawnAs(text).rect;
        const unseen = all('th span')[i].getBoundingClientRect();
        expect(dir === 'rtl' ? x + own : x, text).to.be.closeTo(
          html.querySelectorAll('td div')[i].getBoundingClientRect()[side],
          2.5,
        );
        expect(unseen.x, text).to.be.closeTo(x, 1);
      });
      expect(all('td span').at(-2).getBoundingClientRect().y).to.be.closeTo(
        drawnAs('22').rect.y,
        1.5,
      );
    });
  }

  it('breaks only its longest words when they do not all fit', async () => {
    await show(
      tableOf([
        ['Name', 'Address'],
        ['Home', 'x'.repeat(60)],
      ]),
      `${FONT} width="200"`,
    );
    const { lines } = $('nc-rich-text');
    expect(lines.slice(0, 3)).to.eql(['Name', 'Address', 'Home']);
    expect(Math.max(...textsOf($('nc-canvas')).map(({ rect }) => rect.x + rect.width))).to.be.below(
      200,
    );
  });

  it('is copied as rows with tabs', async () => {
    await show(tableOf(ROWS), 'width="250"');
    getSelection().selectAllChildren(all('#text')[0]);
    expect((await copy()).trim()).to.equal(ROWS.map((row) => row.join('\t')).join('\n'));
  });
});

describe('code in Markdown', () => {
  it('is copied with its tabs, and its copy lies over what is drawn', async () => {
    const code = 'if (a) {\n\tb;\t// c\n\t\td\n}';
    await show(`\`\`\`\n${code}\n\`\`\``);
    getSelection().selectAllChildren(all('#text')[0]);
    expect((await copy()).trim()).to.equal(code);
    const { x, width } = drawnAs('    b;    // c').rect;
    const unseen = all('span').find((span) => span.textContent === '// c\n');
    expect(unseen.getClientRects()[0].right).to.be.closeTo(x + width, 1);
  });
});
