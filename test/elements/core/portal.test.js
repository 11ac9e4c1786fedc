import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { CLEAR, colorAt } from '../../support/pixels.js';
import { $, record, scene } from '../../support/scene.js';

const MENU = `<nc-group x="50" y="50" clip="xywh(0 0 10 10)" opacity=".2" fill="lime">
    <nc-portal><nc-rect id="menu" width="60" height="60"></nc-rect></nc-portal>
  </nc-group>
  <nc-rect id="cover" width="80" height="200" fill="red" z-index="9"></nc-rect>`;

describe('<nc-portal>', () => {
  it('keeps its ancestors’ transform and paint, and escapes their clips, effects and order', async () => {
    const canvas = await scene(MENU);
    expect([45, 70, 105, 115].map((x) => colorAt(canvas, x, 100))).to.eql([
      'ff0000',
      '00ff00',
      '00ff00',
      CLEAR,
    ]);
  });

  it('is picked first, and its events bubble through its DOM ancestors', async () => {
    await scene(MENU);
    const targets = record($('nc-group'), 'click', ({ target }) => target.id);
    await mouse.click(70, 100);
    expect(targets).to.eql(['menu']);
  });

  it('moves, hides and leaves with its ancestors', async () => {
    const canvas = await scene(MENU);
    const after = (change) => {
      change($('nc-group'));
      canvas.flush();
      return [100, 170].map((x) => [colorAt(canvas, x, 100), canvas.hitTest(x, 100)?.id].join());
    };
    const [none, menu] = [`${CLEAR},`, '00ff00,menu'];
    expect(after((group) => (group.x = 120))).to.eql([none, menu]);
    expect(after((group) => (group.hidden = true))).to.eql([none, none]);
    expect(after((group) => (group.hidden = false))).to.eql([none, menu]);
    expect(after((group) => group.remove())).to.eql([none, none]);
  });

  it('shows when its parent is out of view, and stacks with others by z-index', async () => {
    const canvas =
      await scene(`<nc-group x="-900"><nc-portal x="900" z-index="1"><nc-rect width="9" height="9" fill="red"></nc-rect></nc-portal></nc-group>
      <nc-portal><nc-rect width="9" height="9" fill="blue"></nc-rect></nc-portal>`);
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
    $('nc-portal').zIndex = 0;
    canvas.flush();
    expect(colorAt(canvas, 4, 4)).to.equal('0000ff');
  });
});
