import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { accessibilityTree, mouse, type } from '../../support/input.js';
import { $, create, mount, record, scene, until } from '../../support/scene.js';
import { focusedId, keys, partOf, tapOn } from '../../support/widgets.js';

const CITIES = ['Bern', 'São Paulo', 'Zürich', 'Paris', 'Łódź', 'Port Said']
  .map(
    (name, i) =>
      `<nc-option value="${i}" ${name === 'Paris' ? 'disabled' : ''}>${name}</nc-option>`,
  )
  .join('');
const box = () => $('nc-combobox');
const text = () => partOf(box(), 'nc-input').value;
const rows = () => [...box().shadowRoot.querySelectorAll('[role=option]')];
const listed = () => rows().map((row) => row.textContent.trim());
const status = () => partOf(box(), '[role=status]').textContent.trim();
const settled = () => $('nc-canvas').updateComplete;

async function start(attributes = '', content = CITIES) {
  await scene(
    `<nc-combobox id="city" aria-label="City" ${attributes}>${content}</nc-combobox><nc-button id="next" x="250">Next</nc-button>`,
    'width="400" height="400"',
  );
  await keys('Tab');
  return record(box(), 'input change', ({ type: name }) => `${name} ${box().value}`);
}

describe('<nc-combobox>', () => {
  it('filters without case or accents, and Enter takes the first that can be chosen', async () => {
    const events = await start();
    await type('PA');
    expect(listed()).to.eql(['Paris', 'São Paulo']);
    await keys('Enter');
    expect([text(), box().open, events]).to.eql(['São Paulo', false, ['input 1', 'change 1']]);
  });

  it('goes back to its value for text that is no option, and is cleared with its text', async () => {
    const events = await start('value="2"');
    await type('xyz');
    expect([listed(), status()]).to.eql([[], 'No matches']);
    await keys('Tab');
    expect([text(), focusedId(), events]).to.eql(['Zürich', 'next', []]);
    box().focus();
    partOf(box(), 'nc-input').select();
    await keys('Backspace', 'Tab');
    expect([text(), focusedId(), events]).to.eql(['', 'next', ['input ', 'change ']]);
  });

  it('takes any text with custom, and an option for its label', async () => {
    await start('custom');
    await type('Be');
    await keys('Enter');
    expect([box().value, text()]).to.eql(['Be', 'Be']);
    await type('RN');
    await mouse.click(390, 390);
    expect([box().value, text(), box().open]).to.eql(['0', 'Bern', false]);
  });

  it('closes for Escape, and drops the typing for another', async () => {
    await start('value="0"');
    await type('z');
    await keys('Escape');
    expect([box().open, text()]).to.eql([false, 'z']);
    await keys('Escape');
    expect(text()).to.equal('Bern');
  });

  it('is worked by mouse and by touch, and keeps the focus', async () => {
    await start();
    await mouse.click(185, 18);
    await settled();
    await mouse.clickOn(rows()[3]);
    expect([box().value, box().open]).to.eql(['', true]);
    await mouse.clickOn(rows()[4]);
    expect([text(), box().open, focusedId()]).to.eql(['Łódź', false, 'city']);
    await tapOn(box());
    await until(() => box().open);
    await settled();
    await tapOn(rows()[0]);
    await until(() => !box().open);
    expect(text()).to.equal('Bern');
  });

  it('takes options that arrive late, and keeps the label of one that has gone', async () => {
    await start('unfiltered', '');
    const searches = record(
      box(),
      'nc-search',
      ({ detail }) => ((box().loading = true), detail.text),
    );
    await type('ab');
    expect([searches, status()]).to.eql([['a', 'ab'], 'Loading…']);
    box().innerHTML = CITIES;
    box().loading = false;
    await settled();
    expect([listed().length, status()]).to.eql([6, '']);
    await keys('ArrowDown', 'Enter');
    box().replaceChildren();
    await settled();
    expect([box().value, text()]).to.eql(['1', 'São Paulo']);
  });

  for (const [attributes, typed] of [
    ['', ''],
    ['unfiltered', 'x'],
  ]) {
    it(`stays on the option that the keys went to as more arrive, ${attributes || 'with nothing typed'}`, async () => {
      await start(attributes);
      if (typed) await type(typed);
      else await keys('ArrowDown');
      await keys('ArrowDown', 'ArrowDown');
      box().prepend(create('nc-option', { textContent: 'Oslo' }));
      await keys('Enter');
      expect(text()).to.equal('Zürich');
    });
  }

  it('takes the first of new results where the keys have not moved', async () => {
    await start('unfiltered');
    await type('o');
    box().prepend(create('nc-option', { textContent: 'Oslo' }));
    await keys('Enter');
    expect(text()).to.equal('Oslo');
  });

  it('renders only the rows in view of 10,000', async () => {
    await start('', '');
    box().append(
      ...Array.from({ length: 10_000 }, (_, i) =>
        create('nc-option', { textContent: `Item ${i}` }),
      ),
    );
    await keys('ArrowUp');
    await settled();
    expect(rows().length).to.be.below(16);
    const last = rows().at(-1);
    expect([last.textContent.trim(), last.ariaSelected, last.ariaSetSize]).to.eql([
      'Item 9999',
      'true',
      '10000',
    ]);
    expect(last.getBoundingClientRect().bottom).to.be.closeTo(
      partOf(box(), 'nc-scroll').getBoundingClientRect().bottom,
      1,
    );
    await type('777');
    await settled();
    await mouse.clickOn(rows()[1]);
    expect(box().value).to.equal('Item 1777');
  });

  it('is one combobox to a screen reader, with its active option', async () => {
    await start();
    await keys('ArrowDown', 'ArrowDown');
    await settled();
    const input = partOf(box(), 'nc-input').shadowRoot.querySelector('input');
    expect(input.ariaActiveDescendantElement === rows()[1]).to.equal(true);
    const tree = await accessibilityTree();
    const boxes = tree.filter(({ role }) => /box$/.test(role));
    expect(boxes.map(({ role, name }) => `${role} ${name}`)).to.eql([
      'combobox City',
      'listbox City',
    ]);
    expect(boxes[0]).to.include({ focused: true, expanded: true });
  });

  it('submits a form with no button for Enter, if it is the only field', async () => {
    await mount(
      `<form><nc-canvas><nc-combobox name="c" value="2">${CITIES}</nc-combobox></nc-canvas></form>`,
    );
    const sent = record(
      $('form'),
      'submit',
      (event) => (event.preventDefault(), new FormData($('form')).get('c')),
    );
    await keys('Tab', 'Enter');
    expect(sent).to.eql(['2']);
    $('form').append(create('input'));
    await keys('Enter');
    expect(sent).to.eql(['2']);
  });

  it('joins a form by a property, as frameworks set it', async () => {
    await mount(
      `<form id="far"></form><nc-canvas><nc-combobox name="c" value="2">${CITIES}</nc-combobox></nc-canvas>`,
    );
    box().form = 'far';
    expect(new FormData($('form')).get('c')).to.equal('2');
    box().form = null;
    expect(box().form).to.equal(null);
  });

  it('submits its form for Enter only while it is closed', async () => {
    await mount(
      `<form><nc-canvas width="400" height="300"><nc-combobox name="c">${CITIES}</nc-combobox><nc-button type="submit" x="250">Go</nc-button></nc-canvas></form>`,
    );
    const sent = record(
      $('form'),
      'submit',
      (event) => (event.preventDefault(), new FormData($('form')).get('c')),
    );
    await keys('Tab', 'z', 'Enter', 'Enter');
    expect(sent).to.eql(['2']);
  });
});
