import { tween } from 'nc-elements';
import { describe, expect, it } from 'vitest';
import { examplesOf } from './families.js';
import { mount, TAGS } from './tags.js';

const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));

describe('the tags', () => {
  it('all mount, settle, and keep a property', async () => {
    expect(TAGS.length).toBeGreaterThan(90);
    // Some are at fault with no attributes or no parent of their kind, as they are in a browser.
    const faults = [];
    const onFault = (event) => (event.preventDefault(), faults.push(event.detail.message));
    document.addEventListener('nc-error', onFault);
    const canvas = await mount(TAGS.map((tag) => `<${tag}></${tag}>`).join(''));
    const drawn = [...canvas.children].filter((element) => 'getBBox' in element);
    for (const element of drawn) element.opacity = '0.5';
    await canvas.updateComplete;
    document.removeEventListener('nc-error', onFault);
    expect(drawn.filter(({ opacity }) => opacity !== 0.5)).toEqual([]);
    expect(faults.filter((message) => /could not|fail/.test(message))).toEqual([]);
  });

  for (const [family, examples] of Object.entries(examplesOf())) {
    it(`of ${family} take up room`, async () => {
      const canvas = await mount(examples.join(''));
      const empty = [...canvas.children].filter((element) => !(element.getBBox().width > 0));
      expect(empty.map(({ localName }) => localName)).toEqual([]);
    });
  }

  it('are laid out, and fire nc-resize', async () => {
    const canvas = await mount(
      '<nc-row gap="5"><nc-rect width="20" height="9"></nc-rect><nc-text font-size="10">four</nc-text></nc-row>',
    );
    const row = canvas.firstChild;
    const { detail } = await once(row, 'nc-resize');
    expect([detail.width, row.lastChild.toScene(0, 0).x]).toEqual([45, 25]);
    expect(canvas.hitTest(3, 3)).toBe(row.firstChild);
  });

  it('fire nc-error, load and nc-frame, and finish a tween', async () => {
    const canvas = await mount('<nc-rect width="9" height="9"></nc-rect><nc-image></nc-image>');
    const [rect, image] = canvas.children;
    canvas.addEventListener('nc-error', (event) => event.preventDefault());
    const events = [once(canvas, 'nc-error'), once(image, 'load'), once(canvas, 'nc-frame')];
    rect.y = 'far';
    image.src = 'data:image/png,';
    expect((await Promise.all(events))[0].detail.element).toBe(rect);
    await tween(rect, { x: 30 }, { duration: 0.05 }).finished;
    expect(rect.x).toBe(30);
  });

  // Last, since jsdom keeps the sheet of a `<style>` whose parent is removed.
  it('take CSS values and rules that only a browser can compute', async () => {
    const canvas = await mount(`<style>
        nc-canvas { --nc-accent: oklch(60% 0.2 20); --gap: 3px; font: 1.2rem system-ui }
        .a, .b:hover { fill: light-dark(red, blue); opacity: 0.5; transition: all 0.2s; rotate: 9deg }
        @media (min-width: 1px) { nc-button { --nc-radius: 0.5rem } }
      </style>
      <nc-rect class="a" width="2rem" height="calc(4px + 1px)" shadow="0 1 2 #0005" filter="blur(2px)"></nc-rect>
      <nc-circle class="b" radius="9" fill="color-mix(in oklch, red, blue)" stroke="light-dark(red, blue)"></nc-circle>
      <nc-text font="bold 12px serif" fill="radial-gradient(circle at top, red, oklch(60% 0.2 20))">a</nc-text>
      <nc-button>Go</nc-button>`);
    expect(canvas.querySelector('nc-rect').getBBox()).toMatchObject({ width: 32, height: 5 });
  });
});
