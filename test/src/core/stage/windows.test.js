// A canvas that is moved to another window's document.
import { expect } from '@open-wc/testing';
import { everyFamily } from '../../../support/families.js';
import { mouse, press, type } from '../../../support/input.js';
import { attach, expectRect, once, record, scene, until } from '../../../support/scene.js';

const RED = '255,0,0,255';

/** An iframe over the page's top left corner, so that both have the same coordinates. */
async function openFrame(css = '') {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position:fixed;top:0;left:0;border:0;width:700px;height:500px';
  frame.srcdoc = `<!doctype html><html lang="en"><style>body{margin:0;font:16px 'Liberation Sans', Arial, sans-serif}${css}</style>`;
  attach().append(frame);
  await once(frame, 'load');
  const view = frame.contentWindow;
  // Faults fail a test wherever they are fired.
  view.addEventListener('nc-error', ({ detail }) =>
    document.dispatchEvent(new CustomEvent('nc-error', { detail })),
  );
  return { frame, view, body: view.document.body };
}

function pixelsOf({ canvas }, x = 0, y = 0, width = canvas.width, height = canvas.height) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(canvas, -x, -y);
  return context.getImageData(0, 0, width, height).data.join();
}
const colorAt = (canvas, x, y) => pixelsOf(canvas, x, y, 1, 1);

describe('a canvas in an iframe', () => {
  it('draws every family as before, with its boxes in place, and again when it is back', async () => {
    const canvas = await scene(
      `${everyFamily()}<nc-html x="9" y="380"><p>HTML</p></nc-html>`,
      'width="640" height="440"',
    );
    const home = canvas.parentNode;
    const boxes = () =>
      [canvas, ...canvas.querySelectorAll('nc-button, nc-input, p')].map((element) =>
        Element.prototype.getBoundingClientRect.call(element),
      );
    const [pixels, before] = [pixelsOf(canvas), boxes()];
    const { body, frame } = await openFrame();
    for (const parent of [body, home]) {
      parent.append(canvas);
      if (parent === home) frame.remove();
      await canvas.updateComplete;
      boxes().forEach((rect, i) => expectRect(rect, before[i]));
      expect(pixelsOf(canvas) === pixels).to.equal(true);
    }
  });

  it('follows that document’s size and CSS, on its frames', async () => {
    const canvas = await scene('<nc-rect width="900" height="20"></nc-rect>', '');
    const { view, body, frame } = await openFrame(
      'nc-rect{fill:lime} @media (width < 400px){nc-rect{fill:red}} .off nc-rect{display:none}',
    );
    let requests = 0;
    const request = view.requestAnimationFrame.bind(view);
    view.requestAnimationFrame = (callback) => (requests++, request(callback));
    body.append(canvas);
    await until(() => canvas.canvas.width === 700 && colorAt(canvas, 5, 5) === '0,255,0,255');
    frame.style.width = '300px';
    await until(() => canvas.canvas.width === 300 && colorAt(canvas, 5, 5) === RED);
    body.className = 'off';
    await until(() => colorAt(canvas, 5, 5) === '0,0,0,0');
    expect(requests).to.be.above(0);
  });

  it('takes clicks, drags and keys', async () => {
    const canvas = await scene(
      `<nc-rect drag width="40" height="40"></nc-rect><nc-input y="60"></nc-input>
      <nc-select y="110"><nc-option>One</nc-option><nc-option>Two</nc-option></nc-select><nc-keys></nc-keys>`,
      'width="300" height="300"',
    );
    const [rect, input, select, keys] = canvas.children;
    const { view, body } = await openFrame('nc-rect:hover{fill:red}');
    body.append(canvas);
    await canvas.updateComplete;
    const clicks = record(rect, 'click', (event) => [
      event.localX,
      event instanceof view.MouseEvent,
    ]);
    await mouse.click(10, 10);
    expect(clicks).to.eql([[10, true]]);
    await until(() => colorAt(canvas, 5, 5) === RED);
    const held = record(view, 'keyup', ({ key }) => key);
    const down = record(view, 'keydown', () => keys.isKeyDown('a'));
    await press('a');
    expect([held, down]).to.eql([['a'], [true]]);
    await mouse.down();
    await mouse.move(400, 20);
    await mouse.up();
    await canvas.updateComplete;
    expect([rect.x, rect.y]).to.eql([390, 10]);
    await mouse.clickOn(input);
    await type('Ada');
    await mouse.clickOn(select);
    await press('ArrowDown');
    await press('Enter');
    expect([input.value, select.value]).to.eql(['Ada', 'Two']);
  });

  it('reads text, wrappers and slots that the document has made', async () => {
    const canvas = await scene('<nc-text></nc-text>');
    const [text, rect] = [canvas.firstChild, document.createElement('nc-rect')];
    const { view, body } = await openFrame();
    body.append(canvas);
    text.append(view.document.createTextNode('Made there'));
    const wrapper = canvas.appendChild(view.document.createElement('div'));
    wrapper.attachShadow({ mode: 'open' }).innerHTML = '<p><slot></slot></p>';
    wrapper.append(Object.assign(rect, { y: 50, width: 9, height: 9, fill: 'red' }));
    await canvas.updateComplete;
    expect([text.lines, colorAt(canvas, 4, 54)]).to.eql([['Made there'], RED]);
    expect(canvas.toHTML()).to.contain('Made there').and.contain('<nc-rect');
  });

  it('keeps its clock’s pace', async () => {
    const canvas = await scene('', 'render-mode="continuous"');
    const { body } = await openFrame();
    const steps = record(canvas, 'nc-frame', ({ detail }) => detail.dt);
    body.append(canvas);
    await until(() => steps.length > 5);
    expect(steps.filter((dt) => dt > 0).length).to.be.above(2);
    expect(canvas.stats.fps).to.be.above(0);
  });
});
