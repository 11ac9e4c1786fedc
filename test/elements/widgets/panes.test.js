import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { accessibilityTree, mouse, touch } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import { $, record, scene, takeFaults, until } from '../../support/scene.js';
import { centreOf, focusedId, keys, partOf } from '../../support/widgets.js';

const PANES = '<nc-rect id="a" fill="red"></nc-rect><nc-rect id="b" fill="blue"></nc-rect>';
const split = (attributes = '', content = PANES) =>
  scene(
    `<nc-split width="400" height="200" ${attributes}>${content}</nc-split>`,
    'width="500" height="300"',
  );
const divider = () => centreOf(partOf($('nc-split'), '#divider'));
const widths = () => ['#a', '#b'].map((id) => Math.round($(id).getBoundingClientRect().width));

describe('<nc-split>', () => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`follows a drag within its limits, and keeps its unit, under dir="${dir}"`, async () => {
      await split(`dir="${dir}" max="75%"`);
      const events = record(
        $('nc-split'),
        'input change',
        ({ type, target }) => `${type} ${target.position}`,
      );
      const { x, y } = divider();
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(x - sign * 100, y + 150);
      expect(widths()).to.eql([100, 291]);
      await mouse.move(x + sign * 190, y);
      await mouse.up();
      await until(() => events.length === 3);
      expect(events).to.eql(['input 25%', 'input 75%', 'change 75%']);
    });
  }

  it('is dragged by a finger, which does not scroll the page', async () => {
    await split('orientation="vertical" position="80"');
    const changes = record($('nc-split'), 'change', ({ target }) => target.position);
    const { x, y } = divider();
    await touch('touchStart', { x, y });
    for (const down of [20, 50]) await touch('touchMove', { x, y: y + down });
    await touch('touchEnd');
    await until(() => changes.length);
    expect([changes, $('#a').getBoundingClientRect().height]).to.eql([[130], 130]);
  });

  it('is moved by keys, and says where it is', async () => {
    const canvas = await split('position="100" min="40" aria-label="Sidebar"');
    const changes = record($('nc-split'), 'change', ({ target }) => target.position);
    await keys('Tab', 'ArrowRight', 'ArrowDown', 'Enter', 'Enter', 'End', 'Home', 'ArrowLeft');
    expect(changes).to.eql([116, 40, 116, 391, 40]);
    await expect(canvas).to.be.accessible();
    expect(
      (await accessibilityTree()).find(({ role }) => /separator|splitter/.test(role)),
    ).to.include({ name: 'Sidebar', value: 10 });
  });

  it('cuts off what is too large for a pane, and names a third child', async () => {
    const canvas = await split('position="50"', '<nc-circle radius="90" fill="red"></nc-circle>');
    expect([colorAt(canvas, 45, 90), colorAt(canvas, 90, 90)]).to.eql(['ff0000', CLEAR]);
    $('nc-split').insertAdjacentHTML('beforeend', PANES);
    await canvas.updateComplete;
    expect(takeFaults()[0].message).to.match(/has 3 children/);
  });
});

describe('<nc-details>', () => {
  const details = (id, attributes = '') =>
    `<nc-details id="${id}" ${attributes}><summary>About ${id}</summary><nc-button id="in-${id}">Go</nc-button></nc-details>`;

  it('opens by mouse and keys, one of a name at a time', async () => {
    await scene(
      `<nc-column width="200">${details('a', 'name="n"')}${details('b', 'name="n"')}${details('c', 'disabled')}</nc-column>`,
      'width="300" height="300"',
    );
    const toggles = ['a', 'b', 'c'].map((id) =>
      record($(`#${id}`), 'toggle', ({ newState }) => newState),
    );
    await mouse.clickOn($('#c'));
    await mouse.clickOn($('#a'));
    await keys('Tab');
    expect(focusedId()).to.equal('in-a');
    await keys('Tab', 'Enter');
    expect($('#in-a').getBoundingClientRect().width).to.equal(0);
    await keys('Space');
    expect(toggles).to.eql([['open', 'closed'], ['open', 'closed'], []]);
  });

  it('is a button named by its text, and follows the tokens', async () => {
    const canvas = await scene(details('a', 'width="180"'));
    $('summary').textContent = 'Renamed';
    canvas.style.setProperty('--nc-surface', 'yellow');
    await canvas.updateComplete;
    expect(colorAt(canvas, 130, 20)).to.equal('ffff00');
    await expect(canvas).to.be.accessible();
    const buttons = (await accessibilityTree()).filter(({ role }) => role === 'button');
    expect(buttons.map(({ name, expanded }) => [name, expanded])).to.eql([['Renamed', false]]);
  });
});
