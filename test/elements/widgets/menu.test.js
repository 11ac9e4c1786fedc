import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import {
  accessibilityTree,
  keyDown,
  keyUp,
  mouse,
  press,
  touch,
  type,
} from '../../support/input.js';
import { $, mount, record, scene, takeFaults, until } from '../../support/scene.js';
import { centreOf, focusedId, hoverOn, keys, partOf, tapOn } from '../../support/widgets.js';

const item = (id, attributes = '', content = '') =>
  `<nc-menu-item id="${id}" ${attributes}>${id}${content}</nc-menu-item>`;
const ITEMS = `${item('new', 'shortcut="Alt+N"')}${item('print', 'disabled shortcut="Alt+P"')}
  ${item('export', '', `<nc-menu id="sub">${item('png')}${item('svg', 'shortcut="Delete"')}</nc-menu>`)}
  <nc-menu-item type="separator"></nc-menu-item>${item('grid', 'type="checkbox"')}
  ${item('small', 'type="radio" checked')}${item('large', 'type="radio"')}`;
const BUTTON = `<nc-button id="file" x="220" y="10">File</nc-button><nc-menu id="menu" for="file">${ITEMS}</nc-menu>
  <nc-input id="after" x="300" y="10"></nc-input>`;
const SIZE = 'width="600" height="400"';
const chosen = () => record(document, 'nc-select', ({ target }) => target.id);
const openMenus = () =>
  [...document.querySelectorAll('nc-menu')].filter(({ open }) => open).map(({ id }) => id);

async function withAlt(key) {
  await keyDown('Alt');
  await press(key);
  await keyUp('Alt');
}

/** The focus after each key. */
async function walk(...names) {
  const ids = [];
  for (const name of names) {
    await press(name);
    ids.push(focusedId());
  }
  return ids.join(' ');
}

describe('<nc-menu> from a button', () => {
  it('is walked by the keys of its pattern', async () => {
    await scene(BUTTON, SIZE);
    expect(
      await walk(
        'Tab',
        'Enter',
        'ArrowDown',
        'ArrowRight',
        'ArrowUp',
        'ArrowLeft',
        'End',
        'ArrowDown',
        'g',
        'Escape',
        'ArrowUp',
        'Tab',
      ),
    ).to.equal('file new export png svg export large new grid file large after');
    expect(openMenus()).to.eql([]);
  });

  it('swaps left and right under dir="rtl"', async () => {
    await scene(BUTTON.replace('x="220"', 'x="500"'), `${SIZE} dir="rtl"`);
    expect(await walk('Tab', 'Enter', 'ArrowDown', 'ArrowRight', 'ArrowLeft')).to.equal(
      'file new export export png',
    );
    await $('nc-canvas').updateComplete;
    expect(centreOf($('#png')).x).to.be.below(centreOf($('#export')).x);
  });

  it('closes and gives the focus back before it tells of a choice', async () => {
    await scene(BUTTON, SIZE);
    const heard = record($('#menu'), 'nc-select', ({ target }) => [
      target.id,
      focusedId(),
      openMenus(),
    ]);
    await keys('Tab', 'Enter', 'ArrowDown', 'Enter', 'Space');
    expect(heard).to.eql([['png', 'file', []]]);
  });

  it('closes one level for each Escape', async () => {
    await scene(BUTTON, SIZE);
    await keys('Tab', 'Enter', 'ArrowDown', 'Enter', 'Escape');
    expect([openMenus(), focusedId()]).to.eql([['menu'], 'export']);
  });

  it('ticks checkboxes and radios, by mouse, and ignores what is disabled', async () => {
    await scene(BUTTON, SIZE);
    const choices = chosen();
    for (const id of ['file', 'grid', 'file', 'print', 'large']) await mouse.clickOn($(`#${id}`));
    expect(choices).to.eql(['grid', 'large']);
    expect(['grid', 'small', 'large'].map((id) => $(`#${id}`).checked)).to.eql([true, false, true]);
  });

  it('opens a submenu under a resting pointer, and closes it for another item or a press outside', async () => {
    await scene(BUTTON, SIZE);
    await mouse.clickOn($('#file'));
    await hoverOn($('#export'));
    await until(() => $('#sub').open);
    await $('nc-canvas').updateComplete;
    await hoverOn($('#svg'));
    expect([focusedId(), openMenus()]).to.eql(['svg', ['menu', 'sub']]);
    await hoverOn($('#grid'));
    await until(() => !$('#sub').open);
    expect(focusedId()).to.equal('grid');
    await mouse.click(590, 390);
    expect(openMenus()).to.eql([]);
  });

  it('opens at a point from a script, with the focus, and closes again', async () => {
    const canvas = await scene(BUTTON, SIZE);
    $('#menu').showPopover({ clientX: 200, clientY: 100 });
    await canvas.updateComplete;
    const { x, y } = $('#menu nc-menu-item').getBoundingClientRect();
    expect([x, y].map((at) => Math.round(at / 50) * 50)).to.eql([200, 100]);
    expect([openMenus(), document.activeElement.id]).to.eql([['menu'], 'menu']);
    $('#menu').hidePopover();
    expect(openMenus()).to.eql([]);
  });

  it('works by touch, outside a small canvas', async () => {
    await scene(BUTTON, 'width="300" height="50"');
    const choices = chosen();
    await tapOn($('#file'));
    await until(() => $('#menu').open);
    await $('nc-canvas').updateComplete;
    await tapOn($('#export'));
    await until(() => $('#sub').open);
    await $('nc-canvas').updateComplete;
    await tapOn($('#svg'));
    await until(() => choices.length);
    expect(choices).to.eql(['svg']);
  });

  it('scrolls when it is taller than the window', async () => {
    const many = Array.from({ length: 60 }, (_, i) => item(`i${i}`)).join('');
    await scene(`<nc-button id="b">B</nc-button><nc-menu for="b">${many}</nc-menu>`, SIZE);
    await keys('Tab', 'Enter');
    await $('nc-canvas').updateComplete;
    await keys('End');
    await until(() => $('#i59').getBoundingClientRect().bottom <= innerHeight);
    expect([focusedId(), scrollY]).to.eql(['i59', 0]);
  });

  it('tells a screen reader what each thing is', async () => {
    const canvas = await scene(BUTTON.replace(/<nc-input.*/, ''), SIZE);
    await keys('Tab', 'Enter');
    await canvas.updateComplete;
    await expect(canvas).to.be.accessible();
    const tree = (await accessibilityTree()).filter(({ role }) =>
      /menu|button|separator/.test(role),
    );
    expect(tree.map(({ role, name }) => `${role} ${name}`)).to.eql([
      'button File',
      'menu File',
      'menuitem new',
      'menuitem print',
      'menuitem export',
      'separator ',
      'menuitemcheckbox grid',
      'menuitemradio small',
      'menuitemradio large',
    ]);
    expect(tree[0]).to.include({ expanded: true, hasPopup: 'menu' });
    expect(tree[2]).to.include({ keyshortcuts: 'Alt+N' });
    expect(tree[7]).to.include({ checked: 'true' });
  });

  it('takes no room in a layout', async () => {
    await scene(
      `<nc-row gap="10"><nc-button id="file" width="50">F</nc-button><nc-menu for="file">${ITEMS}</nc-menu><nc-rect width="9" height="9"></nc-rect></nc-row>`,
    );
    expect($('nc-rect').getBoundingClientRect().x).to.equal(60);
  });

  it('names a wrong shortcut and an <hr>', async () => {
    await scene(`<nc-menu>${item('a', 'shortcut="Hyper+A"')}<hr></nc-menu>`);
    expect(
      takeFaults()
        .map(({ message }) => message)
        .join(),
    )
      .to.match(/Hyper\+A/)
      .and.to.match(/<hr>/);
  });
});

describe('a menu’s shortcuts', () => {
  it('choose while it is closed, but not what is disabled, gone, or a field’s own key', async () => {
    await scene(BUTTON, SIZE);
    const choices = chosen();
    await withAlt('n');
    await withAlt('p');
    await press('Delete');
    $('#after').focus();
    await type('ab');
    await keys('Home', 'Delete');
    $('#after').blur();
    $('#new').remove();
    await withAlt('n');
    expect([choices, $('#after').value]).to.eql([['new', 'svg'], 'b']);
  });

  it('rest under a dialog', async () => {
    await scene(`${BUTTON}<nc-dialog open><nc-button>OK</nc-button></nc-dialog>`, SIZE);
    const choices = chosen();
    await withAlt('n');
    expect(choices).to.eql([]);
  });
});

describe('a context menu', () => {
  const PAGE = `<nc-group id="area"><nc-rect id="a" width="200" height="200" tabindex="0" role="img" aria-label="A"></nc-rect>
    <nc-rect id="b" x="300" width="99" height="99"><nc-menu id="inner" trigger="context">${item('own')}</nc-menu></nc-rect></nc-group>
    <nc-menu id="outer" for="area" trigger="context">${item('cut', 'shortcut="Delete"')}</nc-menu>`;

  it('opens at a right click, for the nearest target only', async () => {
    const canvas = await scene(PAGE, SIZE);
    const prevented = record(window, 'contextmenu', ({ defaultPrevented }) => defaultPrevented);
    await mouse.click(50, 60, { button: 'right' });
    await canvas.updateComplete;
    const { x, y } = partOf($('#outer'), 'nc-popover').getBoundingClientRect();
    expect([openMenus(), $('#outer').contextTarget.id, x, y]).to.eql([['outer'], 'a', 50, 62]);
    await mouse.click(320, 20, { button: 'right' });
    expect([openMenus(), prevented]).to.eql([['inner'], [true, true]]);
  });

  it('opens under a held finger, and stays when that lifts', async () => {
    const canvas = await scene(PAGE, SIZE);
    const choices = chosen();
    await touch('touchStart', { x: 50, y: 60 });
    await until(() => $('#outer').open);
    await touch('touchEnd');
    await canvas.updateComplete;
    expect([openMenus(), choices]).to.eql([['outer'], []]);
    await tapOn($('#cut'));
    await until(() => choices.length);
  });

  it('has shortcuts only while its target has the focus', async () => {
    await scene(PAGE, SIZE);
    const choices = chosen();
    await keys('Delete', 'Tab', 'Delete');
    expect([choices, $('#outer').contextTarget.id]).to.eql([['cut'], 'a']);
  });
});

describe('a menu bar', () => {
  const BAR = `<nc-menu bar aria-label="Main">${item('File', '', `<nc-menu id="files">${ITEMS}</nc-menu>`)}
    ${item('Edit', '', `<nc-menu id="edits">${item('undo')}</nc-menu>`)}${item('Help')}</nc-menu>`;

  it('is one Tab stop, and goes from menu to menu', async () => {
    await mount(`<nc-canvas ${SIZE}>${BAR}</nc-canvas><button id="after">After</button>`);
    expect(
      await walk(
        'Tab',
        'ArrowLeft',
        'ArrowRight',
        'ArrowDown',
        'ArrowRight',
        'ArrowLeft',
        'ArrowDown',
        'ArrowRight',
        'ArrowRight',
        'Escape',
        'Tab',
      ),
    ).to.equal('File Help File new undo new export png undo Edit after');
    expect(openMenus()).to.eql([]);
  });

  it('follows the pointer once a menu is open, and closes at a second click', async () => {
    const canvas = await scene(BAR, SIZE);
    await hoverOn($('#Edit'));
    expect(openMenus()).to.eql([]);
    await mouse.clickOn($('#File'));
    await hoverOn($('#Edit'));
    await canvas.updateComplete;
    expect(openMenus()).to.eql(['edits']);
    await expect(canvas).to.be.accessible();
    await mouse.clickOn($('#Edit'));
    expect(openMenus()).to.eql([]);
  });
});
