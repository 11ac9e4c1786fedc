import { expect } from '@open-wc/testing';
import { defineWords } from 'nc-elements';
import { mouse, press, touch, type } from '../../support/input.js';
import { $, attach, frames, record, scene, takeFaults, until } from '../../support/scene.js';
import { drawn } from './drawn-field.js';

const SIZE = 'width="300" height="200"';
const shown = async () => (await drawn()).lines[0].text;
const stepper = (name) => $('nc-input').shadowRoot.querySelector(`[aria-label=${name}]`);
const log = (input) => record(input, 'input change', (event) => `${event.type} ${input.value}`);

describe('a number field’s steppers', () => {
  it('fire what those of a native field do', async () => {
    const attributes = 'type="number" value="1" step="0.2" max="1.4"';
    await scene(`<nc-input ${attributes} steppers></nc-input>`, SIZE);
    const native = attach(
      `<input ${attributes} style="all:revert;width:99px;height:30px">`,
    ).firstChild;
    const [ours, theirs] = [log($('nc-input')), log(native)];
    const { right, top } = native.getBoundingClientRect();
    for (let i = 0; i < 3; i++) await mouse.click(right - 10, top + 12);
    for (let i = 0; i < 3; i++) await mouse.clickOn(stepper('Increase'));
    $('nc-input').blur();
    expect(ours).to.eql(theirs).and.have.length(4);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`repeat while they are held, and commit once, under ${dir}`, async () => {
      await scene(
        `<nc-input dir="${dir}" type="number" value="5" min="1" steppers></nc-input>`,
        SIZE,
      );
      const events = log($('nc-input'));
      await mouse.move(dir === 'ltr' ? 152 : 48, 18);
      await mouse.down();
      await until(() => $('nc-input').value === '1');
      await mouse.up();
      expect(events).to.eql(['input 4', 'input 3', 'input 2', 'input 1', 'change 1']);
      expect(document.activeElement).to.equal($('nc-input'));
      await until(() => stepper('Decrease').ariaDisabled === 'true');
    });
  }

  it('take a tap without the focus, and a screen reader’s click, but not while read-only', async () => {
    await scene('<nc-input type="number" value="5" steppers></nc-input>', SIZE);
    const events = log($('nc-input'));
    stepper('Increase').click();
    $('nc-input').readOnly = true;
    await mouse.clickOn(stepper('Increase'));
    $('nc-input').readOnly = false;
    $('nc-input').blur();
    await touch('touchStart', { x: 184, y: 18 });
    await touch('touchCancel');
    const clicks = record($('nc-input'), 'click');
    await touch('touchStart', { x: 152, y: 18 });
    await touch('touchEnd');
    await until(() => clicks.length);
    expect(events).to.eql(['input 6', 'change 6', 'input 5', 'change 5']);
    expect(document.activeElement).to.equal(document.body);
  });

  it('are reported on another type, as a limit of the wrong kind is', async () => {
    await scene(
      '<nc-input type="date" min="3" steppers></nc-input><nc-input type="number" max="2026-03-08"></nc-input>',
      SIZE,
    );
    expect(takeFaults().map(({ message }) => message)).to.have.members([
      '<nc-input> has min="3"; expected a date such as 2026-03-08',
      '<nc-input> has steppers, which need type="number"',
      '<nc-input> has max="2026-03-08"; expected a number',
    ]);
  });
});

describe('numbers under lang', () => {
  it('are shown with its decimal mark, and follow a change', async () => {
    const canvas = await scene(
      '<nc-input value="2.5" type="number" step="0.5"></nc-input>',
      `${SIZE} lang="de"`,
    );
    const input = $('nc-input');
    expect([await shown(), input.value]).to.eql(['2,5', '2.5']);
    input.focus();
    for (const key of ['ArrowUp', 'ArrowUp', 'End']) await press(key);
    await type('0');
    // A framework writes back what it has read.
    input.value = String(input.value);
    expect([await shown(), input.value]).to.eql(['3,50', '3.50']);
    canvas.lang = 'en';
    expect([await shown(), input.value]).to.eql(['3.50', '3.50']);
  });

  it('are spoken so by sliders and progress bars', async () => {
    await scene(
      '<nc-slider value="2.5" step="0.5"></nc-slider><nc-progress value="0.4"></nc-progress>',
      `${SIZE} lang="de"`,
    );
    const spoken = ['nc-slider', 'nc-progress'].map(
      (tag) => $(tag).shadowRoot.querySelector('.native').ariaValueText,
    );
    expect(spoken).to.eql(['2,5', '40\u00a0%']);
  });

  it('are asked for in its words', async () => {
    await scene('<nc-input type="number"></nc-input>', `${SIZE} lang="nl"`);
    $('nc-input').focus();
    await type('x');
    expect($('nc-input').validationMessage).to.equal('Please enter a number.');
    defineWords('nl', { enterNumber: 'Voer een getal in.' });
    expect($('nc-input').validationMessage).to.equal('Voer een getal in.');
  });
});

describe('an edit', () => {
  it('is told to a control once, in a closed shadow root too', async () => {
    let edits = 0;
    customElements.define(
      'counting-input',
      class extends customElements.get('nc-input') {
        edited(...events) {
          edits++;
          super.edited(...events);
        }
      },
    );
    for (const mode of ['open', 'closed']) {
      const root = attach().attachShadow({ mode });
      root.innerHTML = '<nc-canvas><counting-input></counting-input></nc-canvas>';
      root.querySelector('counting-input').focus();
      edits = 0;
      await type('ab');
      await frames(1);
      expect(edits, mode).to.equal(2);
    }
  });
});
