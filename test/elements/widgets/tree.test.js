import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { accessibilityTree, keyDown, keyUp, mouse, press } from '../../support/input.js';
import { $, create, mount, record, until } from '../../support/scene.js';
import { focusedId, keys, partOf, tapOn } from '../../support/widgets.js';

const item = (id, content = '', attributes = '') =>
  `<nc-tree-item id="${id}" ${attributes}>${id}${content}</nc-tree-item>`;
const ITEMS =
  item('fruit', item('apple') + item('berries', item('currant'))) +
  item('nuts', '', 'disabled') +
  item('roots', `<div>${item('beet')}</div>`);
const tree = (attributes = '', content = ITEMS) =>
  mount(
    `<nc-canvas width="300" height="400"><nc-tree width="250" aria-label="Food" ${attributes}>${content}</nc-tree></nc-canvas><button id="after">After</button>`,
  );
const selected = () =>
  $('nc-tree')
    .selectedItems.map(({ id }) => id)
    .join(' ');
const rowOf = (id) => partOf($(`#${id}`), '#row');

describe('<nc-tree>', () => {
  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`is walked by the keys of its pattern under dir="${dir}"`, async () => {
      await tree(`dir="${dir}"`);
      const ids = [];
      for (const key of [
        'Tab',
        inward,
        inward,
        'ArrowDown',
        inward,
        inward,
        outward,
        outward,
        outward,
        'End',
        '*',
        'End',
        'n',
        'Tab',
      ]) {
        await press(key);
        ids.push(focusedId());
      }
      expect(ids.join(' ')).to.equal(
        'fruit fruit apple berries berries currant berries berries fruit roots roots beet nuts after',
      );
      const [outer, inner] = ['fruit', 'apple'].map((id) =>
        partOf($(`#${id}`), 'nc-text').getBoundingClientRect(),
      );
      expect(dir === 'rtl' ? outer.right - inner.right : inner.left - outer.left).to.equal(16);
    });
  }

  it('selects one by mouse, touch or key, and opens by its arrow', async () => {
    const canvas = await tree();
    const changes = record($('nc-tree'), 'change', selected);
    const toggles = record($('#fruit'), 'toggle', ({ newState }) => newState);
    await mouse.clickOn(partOf($('#fruit'), '#arrow'));
    await canvas.updateComplete;
    await mouse.clickOn(rowOf('apple'));
    await mouse.clickOn(rowOf('nuts'));
    await keys('ArrowDown', 'Enter', 'Enter');
    await tapOn(rowOf('fruit'));
    await until(() => changes.length === 3);
    expect([changes, toggles]).to.eql([['apple', 'roots', 'fruit'], ['open']]);
  });

  it('selects several with multiple', async () => {
    await tree('multiple');
    await keys('Tab', 'ArrowRight', 'Space');
    await keyDown('Shift');
    await keys('ArrowDown', 'End');
    await keyUp('Shift');
    expect(selected()).to.equal('fruit apple berries roots');
    await keys('Space');
    expect(selected()).to.equal('fruit apple berries');
    await mouse.clickOn(rowOf('apple'));
    expect(selected()).to.equal('apple');
  });

  it('leaves a control in a row its own clicks and keys', async () => {
    await tree('', item('a', '<nc-checkbox>Done</nc-checkbox>'));
    await mouse.clickOn($('nc-checkbox'));
    expect([$('nc-checkbox').checked, selected()]).to.eql([true, '']);
    await keys('Space');
    expect([$('nc-checkbox').checked, selected()]).to.eql([false, '']);
  });

  it('fills a lazy branch, and keeps a Tab stop when the current item goes', async () => {
    const canvas = await tree('', item('a', '', 'lazy') + item('b'));
    await keys('Tab', 'ArrowRight');
    expect(rowOf('a').ariaBusy).to.equal('true');
    $('#a').append(create('nc-tree-item', { id: 'late', textContent: 'Late' }));
    $('#a').lazy = false;
    expect($('#late').getBoundingClientRect().top).to.equal(32);
    await keys('ArrowDown');
    expect(focusedId()).to.equal('late');
    $('#a').remove();
    await canvas.updateComplete;
    expect([rowOf('b').tabIndex, rowOf('b').ariaPosInSet]).to.eql([0, '1']);
  });

  it('tells a screen reader of levels and states, and draws no closed branch', async () => {
    const canvas = await tree();
    Object.assign($('#fruit'), { open: true, selected: true });
    await canvas.updateComplete;
    expect($('#currant').getBoundingClientRect().height).to.equal(0);
    await expect(canvas).to.be.accessible();
    const nodes = (await accessibilityTree()).filter(({ role }) => role.startsWith('tree'));
    expect(nodes.map(({ name, level, expanded }) => [name, level, expanded].join())).to.eql([
      'Food,,',
      'fruit,1,true',
      'apple,2,',
      'berries,2,false',
      'nuts,1,',
      'roots,1,false',
    ]);
    expect(nodes[1].selected).to.equal(true);
  });
});
