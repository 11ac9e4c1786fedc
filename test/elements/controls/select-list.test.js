import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, mount, record, scene, seeded } from '../../support/scene.js';
import { keys } from '../../support/widgets.js';

const SIZE = 'width="300" height="400"';
const listbox = () => $('nc-select').shadowRoot.querySelector('[role=listbox]');
const options = (tag, count, more = () => '') =>
  Array.from(
    { length: count },
    (_, i) => `<${tag} value="v${i}" ${more(i)}>Item ${i}</${tag}>`,
  ).join('');

describe('a select’s list', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls by its scrollbar, and chooses nothing, under dir="${dir}"`, async () => {
      await scene(
        `<nc-select width="200">${options('nc-option', 40)}</nc-select>`,
        `${SIZE} dir="${dir}"`,
      );
      await mouse.clickOn($('nc-select'));
      const { left, right, top } = listbox().getBoundingClientRect();
      await mouse.move(dir === 'rtl' ? left + 3 : right - 3, top + 14);
      await mouse.down();
      await mouse.move(100, top + 114);
      await mouse.up();
      const { scrollTop, scrollHeight, clientHeight } = listbox();
      expect(scrollTop).to.be.closeTo((100 * scrollHeight) / clientHeight, 2);
      expect([$('nc-select').open, $('nc-select').value]).to.eql([true, 'v0']);
      await mouse.click(100, top + 14);
      expect([$('nc-select').open, $('nc-select').value]).to.eql([false, 'v15']);
    });
  }

  it('draws icons beside their labels, there and in the field, and follows them', async () => {
    const icon = (fill) => `<nc-rect width="16" height="16" fill="${fill}"></nc-rect>`;
    const canvas = await scene(
      `<nc-select><nc-option>${icon('red')}A</nc-option><nc-option>${icon('lime')}B</nc-option></nc-select>`,
      SIZE,
    );
    expect(colorAt(canvas, 22, 18)).to.equal('ff0000');
    await keys('Tab', 'Enter');
    await canvas.updateComplete;
    expect([60, 92].map((y) => colorAt(canvas, 22, y))).to.eql(['ff0000', '00ff00']);
    await mouse.click(22, 92);
    await canvas.updateComplete;
    expect([$('nc-select').value, colorAt(canvas, 22, 18), colorAt(canvas, 22, 92)]).to.eql([
      'B',
      '00ff00',
      '00000000',
    ]);
    $('nc-option + nc-option nc-rect').fill = 'blue';
    await canvas.updateComplete;
    expect(colorAt(canvas, 22, 18)).to.equal('0000ff');
  });
});

describe('<nc-select multiple>', () => {
  it('agrees with a native one through random changes', async () => {
    const random = seeded(7);
    const pick = (count) => Math.floor(random() * count);
    const markup = options(
      'option',
      6,
      (i) => (i % 3 ? '' : 'selected') + (i === 4 ? ' disabled' : ''),
    );
    await mount(`<form><select name="a" multiple required>${markup}</select>
      <nc-canvas ${SIZE}><nc-select name="b" multiple required>${markup.replaceAll(/(<\/?)option/g, '$1nc-option')}</nc-select></nc-canvas></form>`);
    const both = [$('select'), $('nc-select')];
    const stateOf = (select) => [
      select.value,
      select.selectedIndex,
      [...select.selectedOptions].map(({ value }) => value),
      [...select.children].map(({ selected }) => selected),
      new FormData($('form')).getAll(select.name),
      select.validity.valueMissing,
    ];
    for (let step = 0; step < 200; step++) {
      const [kind, i, on] = [pick(6), pick(6), random() < 0.4];
      for (const select of both) {
        if (kind === 0) select.value = `v${i}`;
        else if (kind === 1) select.selectedIndex = i - 1;
        else if (kind === 2 && on) $('form').reset();
        else select.children[i].selected = on;
      }
      expect(stateOf(both[1]), `step ${step}`).to.eql(stateOf(both[0]));
    }
  });

  it('stays open while the user ticks options, and lists them in its language', async () => {
    await scene(
      `<nc-select multiple lang="de" width="250">${options('nc-option', 4)}</nc-select>`,
      SIZE,
    );
    const select = $('nc-select');
    const changes = record(select, 'change', () => select.values.join());
    await keys('Tab', 'Enter', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    await mouse.clickOn(listbox().children[1]);
    await mouse.clickOn(listbox().children[0]);
    expect([changes, select.open]).to.eql([['v0', 'v0,v2', 'v0,v1,v2', 'v1,v2'], true]);
    await keys('Tab');
    expect([select.values, select.open]).to.eql([['v1', 'v2'], false]);
    expect(select.shadowRoot.querySelector('[role=combobox]').textContent).to.equal(
      'Item 1 und Item 2',
    );
  });
});
