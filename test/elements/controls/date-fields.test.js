import { expect } from '@open-wc/testing';
import { defineWords } from 'nc-elements';
import {
  accessibilityTree,
  chord,
  mouse,
  press,
  skipInWebKit,
  touch,
  type,
} from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, mount, record, until } from '../../support/scene.js';
import { drawn } from './drawn-field.js';

const input = () => $('nc-input');
const button = () => input().shadowRoot.querySelector('button');
const calendar = () => input().shadowRoot.querySelector('nc-input-calendar')?.shadowRoot;
const named = (name) => calendar().querySelector(`[aria-label*="${name}"]`);
const isOpen = () => input().matches(':state(open)');
const focusedName = () => calendar().activeElement?.ariaLabel;
const title = () => calendar().querySelector('[aria-live]').textContent;
const shown = async () => (await drawn()).lines[0].text;
const log = () =>
  record($('form'), 'input change submit', (event) => `${event.type} ${input().value}`);

function field(attributes = '', canvas = 'width="400" height="400" lang="en-US"') {
  return mount(`<form onsubmit="return false"><nc-canvas ${canvas} style="--nc-accent:#00f">
    <nc-input name="d" type="date" aria-label="Day" ${attributes}></nc-input></nc-canvas></form>`);
}

async function open(act = () => mouse.clickOn(button())) {
  await act();
  await until(() => isOpen() && focusedName());
  await $('nc-canvas').updateComplete;
}

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

describe('a date field', () => {
  it('shows and takes dates as its language writes them, and submits them as HTML does', async () => {
    const canvas = await field('value="2026-03-08"', 'lang="de"');
    expect(await shown()).to.equal('08.03.2026');
    input().focus();
    input().select();
    await type('1.2.2027');
    expect(new FormData($('form')).get('d')).to.equal('2027-02-01');
    input().blur();
    expect(await shown()).to.equal('01.02.2027');
    canvas.lang = 'en-US';
    expect([await shown(), input().value]).to.eql(['02/01/2027', '2027-02-01']);
    $('form').reset();
    expect(await shown()).to.equal('03/08/2026');
  });

  it('keeps text that is no date, and is invalid', async () => {
    await field();
    expect(await shown()).to.equal('mm/dd/yyyy');
    input().focus();
    await type('2/30/2026');
    input().blur();
    expect([await shown(), input().value, input().validity.badInput]).to.eql([
      '2/30/2026',
      '',
      true,
    ]);
  });

  it('keeps its value when its type comes last, or goes', async () => {
    await field('', 'lang="de"');
    input().type = 'text';
    input().value = '2026-03-08';
    input().type = 'date';
    expect([await shown(), input().value]).to.eql(['08.03.2026', '2026-03-08']);
    input().type = 'text';
    expect(input().value).to.equal('2026-03-08');
  });
});

describe('a date field’s calendar', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`is drawn under its real cells, and a click chooses, under ${dir}`, async () => {
      const canvas = await field(`x="100" dir="${dir}" value="2026-03-08"`);
      const events = log();
      await open();
      const chosen = middleOf(named('March 8,'));
      expect(colorAt(canvas, Math.round(chosen.x) - 12, Math.round(chosen.y))).to.equal('0000ff');
      expect(middleOf(named('March 9,')).x > chosen.x).to.equal(dir === 'ltr');
      await mouse.clickOn(named('Next month'));
      await mouse.clickOn(named('Previous year'));
      expect(title()).to.equal('April 2025');
      await mouse.clickOn(named('April 17,'));
      expect(events).to.eql(['input 2025-04-17', 'change 2025-04-17']);
      expect([isOpen(), input().shadowRoot.activeElement]).to.eql([false, button()]);
    });
  }

  it('has the keys of a date picker dialog', async () => {
    await field('value="2024-01-31"');
    const events = log();
    const blurs = record(input(), 'blur');
    input().focus();
    await open(() => chord('Alt', 'ArrowDown'));
    for (const [keys, name] of [
      ['PageDown', 'Thursday, February 29, 2024'],
      ['Shift+PageUp', 'Tuesday, February 28, 2023'],
      ['ArrowRight', 'Wednesday, March 1, 2023'],
      ['ArrowDown', 'Wednesday, March 8, 2023'],
      ['Home', 'Sunday, March 5, 2023'],
      ['End', 'Saturday, March 11, 2023'],
      ['Tab', 'Previous year'],
      ['Enter', 'Previous year'],
      ['Shift+Tab', 'Friday, March 11, 2022'],
      ['Shift+Tab', 'Next year'],
      ['Tab', 'Friday, March 11, 2022'],
    ]) {
      if (keys === 'Shift+Tab') skipInWebKit('on GTK it names this key Unidentified');
      await chord(...keys.split('+'));
      expect(focusedName(), keys).to.equal(name);
    }
    await press('Enter');
    expect(events).to.eql(['input 2022-03-11', 'change 2022-03-11']);
    expect(input().shadowRoot.activeElement.localName).to.equal('input');
    await press('Tab');
    await open(() => press('Space'));
    await press('ArrowLeft');
    await press('Escape');
    expect([isOpen(), input().value, blurs.length]).to.eql([false, '2022-03-11', 0]);
    await open(() => press('Enter'));
    await press('Space');
    await $('nc-canvas').updateComplete;
    expect([isOpen(), events.length]).to.eql([false, 2]);
  });

  it('offers only the days that a native field finds valid', async () => {
    const limits = 'min="2026-03-04" max="2026-04-02" step="7"';
    await field(`value="2026-03-11" ${limits}`);
    await open();
    const enabled = () => [...calendar().querySelectorAll('[role=gridcell]:not([aria-disabled])')];
    const native = Object.assign(document.createElement('div'), {
      innerHTML: `<input type="date" ${limits}>`,
    }).firstChild;
    const valid = Array.from({ length: 42 }, (_, i) => new Date(Date.UTC(2026, 2, 1 + i)))
      .filter((date) => ((native.valueAsDate = date), native.validity.valid))
      .map((date) => date.toLocaleDateString('en-US', { dateStyle: 'full', timeZone: 'UTC' }));
    expect(enabled().map(({ ariaLabel }) => ariaLabel))
      .to.eql(valid)
      .and.have.length(5);
    await mouse.clickOn(named('March 12,'));
    // On the popover's padding.
    await mouse.click(100, calendar().host.getBoundingClientRect().top - 4);
    await press('PageUp');
    expect([focusedName(), input().value]).to.eql(['Wednesday, March 4, 2026', '2026-03-11']);
    expect(named('Previous month').ariaDisabled).to.equal('true');
    input().max = '2026-03-11';
    expect(enabled().length).to.equal(2);
  });

  it('is a named dialog with a grid, in its language', async () => {
    defineWords('de', { chooseDate: 'Datum wählen' });
    await field('value="2026-03-08"', 'width="400" height="400" lang="de"');
    await open(() => input().showPicker());
    const tree = await accessibilityTree();
    const all = (role) => tree.filter((node) => node.role === role);
    expect(all('button')[0]).to.include({ name: 'Datum wählen', expanded: true });
    expect([all('dialog')[0].name, all('grid')[0].name]).to.eql(['Datum wählen', 'März 2026']);
    expect([all('columnheader')[0].name, all('gridcell').length]).to.eql(['Montag', 42]);
    expect(all('gridcell').filter(({ selected }) => selected)).to.have.length(1);
    expect(all('gridcell').find(({ focused }) => focused)).to.include({
      name: 'Sonntag, 8. März 2026',
      selected: true,
    });
  });

  it('starts on today, leaves a small canvas, and takes a tap', async () => {
    await field('', 'width="200" height="36"');
    const tap = async (element) => {
      await touch('touchStart', middleOf(element));
      await touch('touchEnd');
    };
    await open(() => tap(button()));
    expect(calendar().activeElement.ariaCurrent).to.equal('date');
    await tap(calendar().activeElement);
    await until(() => !isOpen());
    expect(input().value).to.equal(new Date().toLocaleDateString('sv'));
    expect(input().shadowRoot.activeElement).to.equal(button());
  });

  it('works in a scroller in a dialog, which Escape leaves open', async () => {
    await mount(`<nc-canvas width="400" height="500" lang="en-US"><nc-dialog open><nc-scroll width="240" height="60">
      <nc-input type="date" value="2026-03-08"></nc-input></nc-scroll><nc-button>OK</nc-button></nc-dialog></nc-canvas>`);
    await open();
    await press('Tab');
    expect(focusedName()).to.equal('Previous year');
    await press('Escape');
    expect([isOpen(), $('nc-dialog').open]).to.eql([false, true]);
    await open();
    await mouse.clickOn(named('March 31,'));
    expect(input().value).to.equal('2026-03-31');
    await press('Tab');
    expect(document.activeElement).to.equal($('nc-button'));
  });

  it('closes for a press elsewhere, and when the field can no longer be changed', async () => {
    const canvas = await field();
    for (const close of [
      () => mouse.click(600, 500),
      () => mouse.click(40, 18),
      () => mouse.clickOn(button()),
      () => canvas.append(input()),
      () => (input().readOnly = true),
      () => (input().disabled = true),
      () => (input().type = 'text'),
    ]) {
      Object.assign(input(), { readOnly: false, disabled: false });
      await canvas.updateComplete;
      await open();
      await close();
      expect(isOpen(), String(close)).to.equal(false);
    }
    input().showPicker();
    expect(isOpen()).to.equal(false);
    expect(canvas.toHTML()).not.to.contain('popover');
  });
});
