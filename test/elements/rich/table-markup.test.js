import { expect } from '@open-wc/testing';
import { accessibilityTree, mouse } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, attach, expectRect, record, scene, seeded, takeFaults } from '../../support/scene.js';
import { expectReloads, expectSameAsFullRedraw, textsOf } from './support.js';

const WIDE = 'width="600" height="400"';
const cell = (content, attributes = '') =>
  `<nc-table-cell ${attributes}>${content}</nc-table-cell>`;
const row = (cells, attributes = '') =>
  `<nc-table-row ${attributes}>${cells.join('')}</nc-table-row>`;
const table = (rows, attributes = '') =>
  `<nc-table aria-label="Plan" ${attributes}>${rows.join('')}</nc-table>`;
const rects = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());

describe('<nc-table> in markup', () => {
  it('places seeded spans as an HTML table does, in both directions', async () => {
    const random = seeded(9);
    for (let run = 0; run < 30; run++) {
      const dir = run % 2 ? 'rtl' : 'ltr';
      const spans = Array.from({ length: 4 }, () =>
        Array.from({ length: random.between(0, 4) }, () => [
          random.pick([1, 1, 2]),
          random.pick([1, 1, 2, 9]),
        ]),
      );
      const widths = Array.from({ length: 24 }, (_, i) => 10 + (i % 5) * 5);
      const width = widths.reduce((a, b) => a + b);
      const rows = spans.map((cells) =>
        row(
          cells.map(([across, down]) => cell('', `column-span="${across}" row-span="${down}"`)),
          'height="30"',
        ),
      );
      const canvas = await scene(
        table(rows, `columns="${widths.join(' ')}" cell-padding="0"`),
        `${WIDE} dir="${dir}" style="position:absolute;left:0;top:0"`,
      );
      const html =
        attach(`<table dir="${dir}" cellpadding="0" style="position:absolute;left:0;top:0;border-spacing:0;table-layout:fixed;width:${width}px">
        ${widths.map((px) => `<col width="${px}">`).join('')}
        ${spans.map((cells) => `<tr height="30">${cells.map(([across, down]) => `<td colspan="${across}" rowspan="${down}">`).join('')}`).join('')}</table>`);
      const expected = rects('td');
      rects('nc-table-cell').forEach((rect, i) => expectRect(rect, expected[i], 0.5));
      canvas.remove();
      html.remove();
    }
  });

  it('sizes columns in px, auto and fr, within their limits', async () => {
    const contents = ['', '<nc-rect width="70" height="9"></nc-rect>', '', '', ''];
    await scene(
      table(
        [row(contents.map((content) => cell(content)))],
        'width="520" cell-padding="5" columns="40 auto 1fr 3fr clamp(0, 4fr, 100)"',
      ),
      WIDE,
    );
    const widths = () => rects('nc-table-cell').map(({ width }) => width);
    expect(widths()).to.eql([40, 80, 75, 225, 100]);
    $('nc-table').columns = [
      { width: 40 },
      { maxWidth: 60 },
      { width: '1fr', minWidth: 220 },
      { width: '1fr' },
      { width: '1fr' },
    ];
    expect(widths()).to.eql([40, 60, 220, 100, 100]);
    $('nc-table').columns = '1fr wide';
    await $('nc-canvas').updateComplete;
    expect(takeFaults()[0].message).to.match(/columns="1fr wide".*a width is in px or fr, or auto/);
  });

  it('wraps text, and follows a change in one cell through its column and its row', async () => {
    const canvas = await scene(
      `<nc-column>${table([row([cell('a'), cell('b')]), row([cell('c'), cell('d')])], 'columns="auto 70" line-height="20px"')}<nc-rect height="5"></nc-rect></nc-column>`,
      WIDE,
    );
    const [, b, c, d] = document.querySelectorAll('nc-table-cell');
    const before = b.getBoundingClientRect().x;
    c.textContent = 'much wider';
    d.textContent = 'one two three';
    await canvas.updateComplete;
    expect(b.getBoundingClientRect().x).to.be.above(before + 50);
    expect(
      textsOf(canvas)
        .map(({ text }) => text)
        .sort(),
    ).to.eql(['a', 'b', 'much wider', 'one', 'three', 'two']);
    expect([c.getBoundingClientRect().height, $('nc-rect').getBoundingClientRect().y]).to.eql([
      76, 112,
    ]);
    $('nc-table').cellPadding = 0;
    c.parentNode.hidden = true;
    expect($('nc-rect').getBoundingClientRect().y).to.equal(20);
    expectSameAsFullRedraw(canvas);
  });

  it('puts headers first and footers last, and is a table to screen readers', async () => {
    const canvas = await scene(
      table(
        [
          row([cell('Name'), cell('Act')], 'section="header"'),
          row([cell('Sum', 'column-span="2"')], 'section="footer"'),
          row([cell('Ada'), cell('<nc-button>Go</nc-button>')]),
        ],
        'borders="all"',
      ),
      WIDE,
    );
    expect(
      textsOf(canvas)
        .sort((a, b) => a.y + a.f - b.y - b.f || a.e - b.e)
        .map(({ text }) => text)
        .join(),
    ).to.match(/^Name,Act,(Ada,Go|Go,Ada),Sum$/);
    const roles = (await accessibilityTree()).filter(({ role }) => role !== 'StaticText');
    expect(
      roles.map(({ role, name }) => (role === 'row' ? role : `${role} ${name}`)).join(),
    ).to.equal(
      'table Plan,row,columnheader Name,columnheader Act,row,cell Sum,row,cell Ada,cell Go,button Go',
    );
    await expect(canvas).to.be.accessible();
    const clicks = record($('nc-table'), 'click', ({ target }) => target.localName);
    await mouse.clickOn($('nc-button'));
    await mouse.clickOn($('nc-table-cell'));
    expect(clicks).to.eql(['nc-button', 'nc-table-cell']);
    await expectReloads(canvas);
  });

  it('draws the borders that it is asked for, and a spanning cell over later rows', async () => {
    const rows = [
      row([cell('', 'row-span="2" background="#f00"'), cell('')], 'height="30"'),
      row([cell('')], 'height="30" background="#00f"'),
    ];
    const canvas = await scene(table(rows, 'columns="50 50"'));
    const lines = () => (
      canvas.flush(),
      [colorAt(canvas, 75, 29) !== 'ffffff', colorAt(canvas, 49, 15) !== 'ff0000']
    );
    expect([colorAt(canvas, 25, 45), colorAt(canvas, 75, 45), canvas.hitTest(25, 45)]).to.eql([
      'ff0000',
      '0000ff',
      $('nc-table-cell'),
    ]);
    for (const [borders, expected] of [
      ['rows', [true, false]],
      ['all', [true, true]],
      ['none', [false, false]],
    ]) {
      $('nc-table').borders = borders;
      expect(lines(), borders).to.eql(expected);
    }
  });

  it('leaves a gap between cells, which spans cover', async () => {
    const rows = [
      row([cell('', 'row-span="2"'), cell(''), cell('')], 'height="30"'),
      row([cell('', 'column-span="2"')], 'height="30"'),
    ];
    const canvas = await scene(table(rows, 'columns="40 50 60" gap="4 10"'), WIDE);
    const boxes = () => {
      const [origin, ...cells] = rects('nc-table, nc-table-cell');
      return [origin, ...cells].map(
        ({ x, y, width, height }) => `${x - origin.x} ${y - origin.y} ${width} ${height}`,
      );
    };
    expect(boxes()).to.eql([
      '0 0 170 64',
      '0 0 40 64',
      '50 0 50 30',
      '110 0 60 30',
      '50 34 120 30',
    ]);
    Object.assign($('nc-table'), { gap: 20, width: 340, columns: '1fr 1fr 1fr' });
    await canvas.updateComplete;
    expect(boxes().at(-1)).to.equal('120 50 220 30');
  });

  it('holds a row to its max-height, and cuts off what does not fit', async () => {
    const tall = cell('<nc-rect width="20" height="90" fill="#f00"></nc-rect>');
    const rows = [
      row([cell('')], 'height="40"'),
      row([tall], 'id="low" max-height="30"'),
      row([cell('')], 'height="40"'),
    ];
    const canvas = await scene(table(rows), WIDE);
    expect(rects('nc-table-row').map(({ height }) => height)).to.eql([40, 30, 40]);
    expect([35, 55, 75].map((y) => colorAt(canvas, 20, y) === 'ff0000')).to.eql([
      false,
      true,
      false,
    ]);
    $('#low').maxHeight = null;
    expect(rects('#low')[0].height).to.equal(106);
  });

  it('draws a stroke that is set on a cell as its border, and none that it inherits', async () => {
    const cells = [
      cell(''),
      cell('', 'stroke="#f00" stroke-width="4"'),
      cell('', 'style="--nc-stroke: #0f0"'),
    ];
    const canvas = await scene(
      table([row(cells, 'height="40"')], 'columns="50 50 50" stroke="#00f" stroke-width="2"'),
      WIDE,
    );
    expect([49, 50, 53, 54, 99, 101].map((x) => colorAt(canvas, x, 20))).to.eql([
      'ffffff',
      'ff0000',
      'ff0000',
      'ffffff',
      'ff0000',
      '00ff00',
    ]);
  });
});
