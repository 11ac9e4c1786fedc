import { expect } from '@open-wc/testing';
import { noise } from '../../support/art.js';
import { EXACT, expectSamePicture, htmlPixels, pixelsOf } from '../../support/pixels.js';
import { $, frames, mount, scene } from '../../support/scene.js';

const src = noise(30, 20).toDataURL();
const css = (rest, box = 'width: 200px; height: 200px') =>
  htmlPixels(`<div style="${box}; background: url(${src}) ${rest}"></div>`);

describe('<nc-background>', () => {
  it('tiles a box as CSS does', async () => {
    const repeats = { both: 'repeat', x: 'repeat-x', y: 'repeat-y', none: 'no-repeat' };
    for (const [tiling, repeat] of Object.entries(repeats)) {
      const canvas = await scene(
        `<nc-background src="${src}" x="10" width="150" height="90" offset-x="47" offset-y="25" tiling="${tiling}"></nc-background>`,
      );
      expectSamePicture(
        canvas,
        await css(`47px 25px ${repeat}`, 'margin-left: 10px; width: 150px; height: 90px'),
        EXACT,
      );
    }
  });

  it('scrolls on the clock, reloads from toHTML(), and rests when it stands', async () => {
    const canvas = await scene(`<nc-background src="${src}"></nc-background>`);
    canvas.clock.paused = true;
    const background = Object.assign($('nc-background'), { scrollSpeedX: 10, scrollSpeedY: -4 });
    canvas.clock.step(3.5);
    Object.assign(background, { scrollSpeedX: 0, scrollSpeedY: 0 });
    canvas.flush();
    expectSamePicture(canvas, await css('35px -14px'), EXACT);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    canvas.clock.paused = false;
    await frames(2);
    const before = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
  });

  it('fills the view of a camera in the same frame, and passes by its parallax', async () => {
    const canvas = await scene(
      `<nc-camera><nc-background src="${src}" parallax="0.25"></nc-background></nc-camera>`,
    );
    Object.assign($('nc-camera'), { x: 100 + 40_000, y: 100 - 28 });
    canvas.flush();
    expectSamePicture(canvas, await css('-10000px 7px'), EXACT);
  });
});
