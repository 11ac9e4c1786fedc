import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { rectOutline } from 'nc-elements';
import { accessibilityTree, keyDown, keyUp, mouse, press } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, frames, record, scene, takeFaults, until } from '../../support/scene.js';
import {
  clickAt,
  copy,
  expectCollected,
  expectReloads,
  primitivesOf,
  standIns,
  textsOf,
} from './support.js';

const [CONTROL, SHIFT] = [2, 8];
const PEOPLE = [
  { name: 'Cy', age: 30 },
  { name: 'Ada', age: 9 },
  { name: 'Di', age: 100 },
  { name: 'Bo', age: 30 },
];
const MILLION = { length: 1e6, at: (i) => [`a${i}`, `b${i}`] };

/** Rows are 30 px high, under a header of the same. */
async function show(properties, canvasAttributes = '') {
  const canvas = await scene(
    '<nc-table width="300" height="180" row-height="30" aria-label="People"></nc-table>',
    `width="400" height="300" ${canvasAttributes}`,
  );
  const table = Object.assign($('nc-table'), properties);
  await canvas.updateComplete;
  return table;
}
const drawn = () => textsOf($('nc-canvas')).map(({ text }) => text);
const cellWith = (text) =>
  standIns($('nc-table'), '[aria-colindex]').find((cell) => cell.textContent === text);
async function keys(...names) {
  for (const name of names) {
    const [key, ...held] = name.split('+').reverse();
    for (const modifier of held) await keyDown(modifier);
    await press(key);
    for (const modifier of held) await keyUp(modifier);
  }
  await $('nc-canvas').updateComplete;
  const { shadowRoot } = $('nc-table');
  return shadowRoot.getElementById(shadowRoot.activeElement.getAttribute('aria-activedescendant'))
    .textContent;
}
async function drag(from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to);
  await mouse.up();
}

describe('<nc-table> with rows', () => {
  it('reads and shows only the rows in view, under a header that stays', async () => {
    let reads = 0;
    const table = await show({
      rows: { length: 1e6, at: (i) => (reads++, MILLION.at(i)) },
      columns: [{ label: 'A' }, { label: 'B', footer: 'End' }],
    });
    reads = 0;
    table.scrollTop = 777_777 * 30 + 10;
    await table.updateComplete;
    expect(reads).to.be.within(5, 10);
    expect(drawn().filter((text) => text[0] !== 'b')).to.eql([
      'a777777',
      'a777778',
      'a777779',
      'a777780',
      'a777781',
      'A',
      'B',
      'End',
    ]);
    expect(
      [cellWith('A'), cellWith('a777778'), cellWith('End')].map(
        (cell) => cell.getBoundingClientRect().y,
      ),
    ).to.eql([0, 50, 150]);
    expect(standIns(table, '[role=row]').map((row) => Number(row.ariaRowIndex))).to.eql([
      1, 777779, 777780, 777781, 777782, 777783, 1000002,
    ]);
    expect(standIns(table, '[role=grid]')[0].ariaRowCount).to.equal('1000002');
    await expect($('nc-canvas')).to.be.accessible();
  });

  it('scrolls pixel for pixel by the wheel, anywhere among a million rows', async () => {
    const table = await show({ rows: MILLION });
    const scrolls = record(table, 'scroll');
    for (const start of [0, 2 ** 20 * 0.75 - 100, 20e6]) {
      table.scrollTop = start;
      await table.updateComplete;
      await mouse.wheel(100, 100, 240);
      await until(() => table.scrollTop - start > 237);
      await frames(2);
      expect(table.scrollTop - start, `from ${start}`).to.be.closeTo(240, 2);
    }
    expect(scrolls.length).to.be.above(2);
  });

  it('reaches its last row by the scrollbar, and selects nothing on the way', async () => {
    const table = await show({ rows: MILLION, selection: 'single' });
    expect(colorAt($('nc-canvas'), 294, 45)).not.to.equal('ffffff');
    await drag([294, 45], [294, 175]);
    expect([table.scrollTop, table.selected]).to.eql([30e6 - 150, []]);
    expect(drawn()).to.include('a999999');
  });

  it('goes through cells by the keys of a grid, with a ring on the one that has the focus', async () => {
    const table = await show({ rows: MILLION, columns: [{ label: 'A' }, { label: 'B' }] });
    const steps = {
      Tab: 'A',
      ArrowDown: 'a0',
      ArrowRight: 'b0',
      PageDown: 'b5',
      Home: 'a5',
      'Control+End': 'b999999',
      ArrowUp: 'b999998',
      PageUp: 'b999993',
      ArrowLeft: 'a999993',
      End: 'b999993',
      'Control+Home': 'a0',
    };
    for (const [key, text] of Object.entries(steps)) {
      expect(await keys(key), key).to.equal(text);
      const [ring, box] = [
        primitivesOf($('nc-canvas')).at(-1).outline,
        cellWith(text).getBoundingClientRect(),
      ];
      expect([ring.x - 1, ring.y - 1, box.bottom <= 180], key).to.eql([box.x, box.y, true]);
    }
    table.scrollTop = 9e6;
    expect(await keys('Shift')).to.equal('a0');
  });

  it('sorts by a click or by Enter on a header: up, down, and back', async () => {
    const table = await show({ rows: PEOPLE });
    const sorts = record(table, 'nc-sort', ({ detail }) => `${detail.key} ${detail.direction}`);
    const names = () =>
      drawn()
        .filter((text) => /^[A-Z]/.test(text))
        .join();
    await clickAt(cellWith('age'));
    expect(names()).to.equal('Ada,Cy,Bo,Di');
    await keys('Enter');
    expect([names(), cellWith('age').ariaSort]).to.eql(['Di,Cy,Bo,Ada', 'descending']);
    await expectReloads($('nc-canvas'));
    table.focus();
    await keys('Enter');
    expect([names(), sorts]).to.eql([
      'Cy,Ada,Di,Bo',
      ['age ascending', 'age descending', 'undefined ascending'],
    ]);
    Object.assign(table, { sort: 'name', presorted: true });
    expect(names()).to.equal('Cy,Ada,Di,Bo');
  });

  it('sorts any values as a stable sort does, with blanks last', async () => {
    const table = await show({});
    const value = fc.oneof(
      fc.integer({ min: -3, max: 12 }),
      fc.constantFrom('a2', 'a10', 'B', 'é', '', null, NaN, -0, 0.5),
    );
    const kindOf = (v) =>
      v === '' || v === null || Number.isNaN(v) ? 2 : Number(typeof v === 'string');
    const property = fc.property(
      fc.array(value, { minLength: 1, maxLength: 30 }),
      fc.boolean(),
      (values, down) => {
        const rows = values.map((v, i) => [i, v]);
        Object.assign(table, { rows, sort: 1, sortDirection: down ? 'descending' : 'ascending' });
        table.selected = [...values.keys()];
        const expected = rows.toSorted(([, a], [, b]) => {
          if (kindOf(a) === 2 || kindOf(b) === 2) return kindOf(a) - kindOf(b);
          const order =
            kindOf(a) - kindOf(b) ||
            (kindOf(a) ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
          return down ? -order : order;
        });
        expect(
          table
            .toTSV()
            .split('\n')
            .map((line) => parseInt(line)),
        ).to.eql(expected.map(([i]) => i));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('selects by pointer and keys, in the order on screen, and tells only of the user’s changes', async () => {
    const table = await show({ rows: PEOPLE, selection: 'multiple', sort: 'name', selected: [2] });
    const changes = record(table, 'change', () => table.selected.join());
    await clickAt(cellWith('Ada'));
    await clickAt(cellWith('Cy'), { modifiers: SHIFT });
    await clickAt(cellWith('Bo'), { modifiers: CONTROL });
    await keys('Space', 'ArrowDown', 'Shift+ArrowDown', 'Control+a', 'Control+a');
    table.selected = [3];
    expect(changes).to.eql(['1', '0,1,3', '0,1', '0,1,3', '0,2', '0,1,2,3']);
    await table.updateComplete;
    const rows = (await accessibilityTree()).filter(({ role }) => role === 'row');
    expect(rows.map(({ selected }) => !!selected)).to.eql([false, false, true, false, false]);
    await expectReloads($('nc-canvas'));
    table.selection = 'single';
    await clickAt(cellWith('Di'), { modifiers: SHIFT });
    expect(table.selected).to.eql([2]);
  });

  it('tells of a row that is double-clicked or entered', async () => {
    const table = await show({ rows: PEOPLE, sort: 'name' });
    const opened = record(table, 'nc-rowactivate', ({ detail }) => [detail.index, detail.row.name]);
    await clickAt(cellWith('Ada'), { clickCount: 2 });
    await keys('ArrowDown', 'Enter');
    expect(opened).to.eql([
      [1, 'Ada'],
      [3, 'Bo'],
    ]);
  });

  it('copies tab-separated text in which nothing can become a formula', async () => {
    const texts = [
      '=1+1',
      '+A1',
      '-2+3',
      '@SUM(1)',
      ' \t=1',
      '"=1"',
      '＝1',
      'a\t=1',
      'b\r\n=1',
      'x=1',
    ];
    const table = await show({
      rows: texts.map((text) => [text, -5]),
      selection: 'multiple',
      columns: [{}, { format: (n) => `-$${-n}` }],
    });
    await keys('Tab', 'ArrowDown');
    expect(await copy()).to.equal("'=1+1");
    await keys('Control+a');
    const safe = [
      "'=1+1",
      "'+A1",
      "'-2+3",
      "'@SUM(1)",
      "'  =1",
      '\'"=1"',
      "'＝1",
      'a =1',
      'b =1',
      'x=1',
    ];
    expect(await copy()).to.equal(safe.map((text) => `${text}\t-5`).join('\n'));
    table.blur();
    expect(await copy()).not.to.include('=');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`resizes a column by its edge and by the keys, under dir="${dir}"`, async () => {
      const table = await show(
        {
          rows: PEOPLE,
          columns: [
            { key: 'name', width: '1fr', maxWidth: 280 },
            { key: 'age', width: '2fr' },
          ],
        },
        `dir="${dir}"`,
      );
      const side = (x) => (dir === 'rtl' ? 300 - x : x);
      const events = record(table, 'nc-columnresize nc-sort', ({ detail }) => detail.width);
      await drag([side(102), 15], [side(142), 15]);
      table.focus();
      await keys(dir === 'rtl' ? 'Shift+ArrowLeft' : 'Shift+ArrowRight');
      await drag([side(156), 15], [side(299), 15]);
      expect(events).to.eql([140, 156, 280]);
      await keys('End');
      const [box, text] = [
        cellWith('age').getBoundingClientRect(),
        textsOf($('nc-canvas')).find((own) => own.text === 'age'),
      ];
      expect(table.scrollLeft * (dir === 'rtl' ? -1 : 1)).to.be.above(20);
      expect(
        dir === 'rtl'
          ? [box.x, box.right - text.x - text.rect.width]
          : [300 - box.right, text.x - box.x],
      ).to.satisfy(([gap, padding]) => gap === 0 && Math.abs(padding - 12) < 0.1);
    });
  }

  it('lets a column measure and draw its cells, and survives one that throws', async () => {
    const bar = {
      key: 'age',
      measure: ({ value }) => value,
      draw: ({ value, height }) => [{ outline: rectOutline(0, 0, value, height), fill: '#f00' }],
    };
    const broken = { key: 'name', format: (name) => name.missing.field };
    const table = await show({
      rows: PEOPLE,
      columns: [bar, { ...broken, width: '1fr' }, { key: 'name' }],
    });
    expect(cellWith('100').getBoundingClientRect().width).to.equal(124);
    expect([colorAt($('nc-canvas'), 110, 105), colorAt($('nc-canvas'), 110, 75)]).to.eql([
      'ff0000',
      'ffffff',
    ]);
    expect(drawn()).to.include('Ada');
    expect(takeFaults().map(({ message }) => message.slice(0, 37))).to.eql([
      '<nc-table> has a fault in its format:',
    ]);
    table.rows = 'many';
    await table.updateComplete;
    expect(takeFaults()[0].message).to.include('has rows="many"');
  });

  it('shows a list of plain values as one column', async () => {
    await show({ rows: ['pear', 7, 'apple'], sort: '0' });
    expect(drawn().filter(Boolean)).to.eql(['7', 'apple', 'pear']);
  });

  it('takes the fields of its rows in order when it is given only widths', async () => {
    await show({ rows: PEOPLE.slice(0, 1), columns: '100 1fr' });
    expect(drawn()).to.have.members(['name', 'age', 'Cy', '30']);
    expect(cellWith('Cy').getBoundingClientRect().width).to.equal(100);
  });

  it('names a field that throws or a wrong alignment, and draws the rest', async () => {
    const broken = {
      name: 'Cy',
      get age() {
        throw new Error('no age');
      },
    };
    await show({ rows: [broken, PEOPLE[1]], columns: [{ align: 'middle' }] });
    expect(takeFaults().map(({ message }) => /align is|no age/.exec(message)?.[0])).to.eql([
      'align is',
      'no age',
    ]);
    expect(drawn()).to.include.members(['Cy', 'Ada', '9']);
  });

  it('reloads dates and numbers that JSON lacks to the same picture', async () => {
    const rows = [
      [new Date(2026, 9, 2), NaN, -5n],
      [new Date(2026, 1, 3), Infinity, 1n],
    ];
    const table = await show({ rows, sort: '0', selected: [0] });
    expect(table.toTSV().split('\t').at(-1)).to.equal('-5');
    await expectReloads($('nc-canvas'));
  });

  it('draws a number as text, and the value in place of a shape that is none', async () => {
    const columns = [
      { key: 'name', draw: () => [{ outline: {} }] },
      { key: 'age', draw: ({ value, width }) => [{ text: value + 1, x: 0, y: 15, width }] },
    ];
    await show({ rows: PEOPLE, columns });
    expect(takeFaults().map(({ message }) => message.includes('each shape needs'))).to.eql([true]);
    expect(drawn()).to.include.members(['Di', '101']);
  });

  it('follows rows that change in place, shrink or go', async () => {
    const rows = Array.from({ length: 50 }, (_, i) => [`r${i}`]);
    const table = await show({ rows, selected: [1, 40] });
    table.scrollToRow(49);
    rows.length = 3;
    table.refresh();
    expect([drawn(), table.scrollTop, table.selected]).to.eql([['r0', 'r1', 'r2', '0'], 0, [1]]);
    table.rows = [];
    expect(drawn()).to.eql([]);
    table.rows = null;
    await table.updateComplete;
    expect(standIns(table, '[role]').map(({ role }) => role)).to.eql(['table']);
  });

  it('fills a column, and keeps its place when it is moved in the page', async () => {
    const canvas = await scene(
      '<nc-column width="100%" height="100%"><nc-rect height="50" shrink="0"></nc-rect><nc-table grow="1" row-height="30"></nc-table></nc-column>',
    );
    const table = Object.assign($('nc-table'), { rows: MILLION, scrollTop: 3000 });
    expect(table.getBoundingClientRect()).to.include({ y: 50, width: 200, height: 150 });
    await canvas.updateComplete;
    canvas.parentNode.append(canvas);
    await canvas.updateComplete;
    expect([table.scrollTop, cellWith('a100').getBoundingClientRect().y]).to.eql([3000, 80]);
  });

  it('goes when it is removed with the focus', () =>
    expectCollected('<nc-table rows="[[1]]"></nc-table>', (table) => table.focus()));

  it('keeps a selection from script until it has been drawn with rows', async () => {
    const table = await show({ rows: [], selected: [1] });
    table.rows = PEOPLE;
    await table.updateComplete;
    expect(table.selected).to.eql([1]);
    Object.assign(table, { selected: [2, 40], rows: MILLION });
    await table.updateComplete;
    expect(table.selected).to.eql([2, 40]);
    table.rows = PEOPLE;
    expect(table.selected).to.eql([]);
  });
});

describe('a range of rows in <nc-table>', () => {
  it('starts at the row that was scrolled to', async () => {
    const table = await show({ rows: MILLION, selection: 'multiple' });
    table.scrollToRow(899_999);
    table.focus();
    await keys('Shift+ArrowDown');
    expect(table.selected.length).to.equal(2);
    expect(table.selected).to.eql([899_999, 900_000]);
  });

  it('starts at the focus after the rows have been fewer, or a header was clicked', async () => {
    const columns = [{ label: 'Fixed', sortable: false }];
    const table = await show({ rows: MILLION, columns, selection: 'multiple' });
    table.scrollToRow(50);
    for (const rows of [PEOPLE, MILLION]) await Object.assign(table, { rows }).updateComplete;
    table.focus();
    await keys('Shift+ArrowDown');
    expect(table.selected).to.eql([3, 4]);
    await clickAt(cellWith('Fixed'));
    await keys('Shift+ArrowDown');
    expect(table.selected).to.eql([0]);
  });
});

describe('<nc-table> under a lang', () => {
  async function under(lang) {
    const before = drawn().join();
    $('nc-canvas').lang = lang;
    await until(() => drawn().join() !== before);
    return drawn().filter((text) => text && text !== 'v');
  }

  it('writes numbers and dates in it, with all their digits and no groups', async () => {
    const values = [2026, -1234.56789, 0.1 + 0.2, 1e21];
    const rows = [...values, new Date(2026, 2, 8)].map((v) => ({ v }));
    await show({ rows }, 'lang="fi"');
    expect(await under('en-US')).to.eql([...values.map(String), '3/8/2026']);
    expect(await under('de')).to.eql([
      '2026',
      '-1234,56789',
      '0,30000000000000004',
      '1e+21',
      '8.3.2026',
    ]);
    expect((await under('ar-EG'))[0]).to.equal('٢٠٢٦');
  });

  it('sorts text in its order', async () => {
    await show({ rows: ['z', 'ä', 'b'].map((v) => ({ v })), sort: 'v' }, 'lang="sv"');
    expect(await under('de')).to.eql(['ä', 'b', 'z']);
    expect(await under('sv')).to.eql(['b', 'z', 'ä']);
  });

  it('copies numbers with its decimal mark, and with plain digits and signs', async () => {
    const table = await show({ rows: [[2.5, -2.5]], selected: [0] });
    const copies = ['en', 'de', 'sv', 'ar-EG'].map((lang) =>
      Object.assign(table, { lang }).toTSV(),
    );
    expect(copies).to.eql(['2.5\t-2.5', '2,5\t-2,5', '2,5\t-2,5', '2.5\t-2.5']);
  });
});
