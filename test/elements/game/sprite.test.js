import { expect } from '@open-wc/testing';
import { faultText, file, noise, paint, reference, strip } from '../../support/art.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, create, expectRect, frames, mount, record, scene } from '../../support/scene.js';

const COLORS = ['ff0000', '00ff00', '0000ff', 'ffff00'];
const sheet = strip(COLORS.map((color) => `#${color}`)).toDataURL();
const cell = (i, more) => ({ frame: { x: i * 16, y: 0, w: 16, h: 16 }, ...more });

/** A sprite on a canvas whose clock moves only when it is stepped. */
async function sprite(properties) {
  const canvas = await scene('');
  canvas.clock.paused = true;
  const element = canvas.appendChild(create('nc-sprite', properties));
  await canvas.updateComplete;
  const shown = () => (canvas.flush(), COLORS.indexOf(colorAt(canvas, 8, 8)));
  const play = (...steps) => steps.map((dt) => (canvas.clock.step(dt), shown()));
  return { canvas, element, shown, play };
}

describe('<nc-sprite>', () => {
  it('draws a whole image from its top-left, and fires load once', async () => {
    const image = noise(30, 20);
    const canvas = await scene('');
    const element = create('nc-sprite', { src: image.toDataURL(), x: 5, y: 7 });
    const events = record(element, 'load error', ({ type }) => type);
    canvas.append(element);
    await canvas.updateComplete;
    canvas.append(element);
    await canvas.updateComplete;
    expectSamePicture(
      canvas,
      reference((c) => c.drawImage(image, 5, 7)),
      EXACT,
    );
    expect([events, element.complete]).to.eql([['load'], true]);
    element.width = 60;
    expectRect(element.getBBox(), { x: 0, y: 0, width: 60, height: 40 });
  });

  it('cuts a grid with a margin and spacing', async () => {
    const image = noise(37, 26);
    const grid = { frameWidth: 10, frameHeight: 10, frameMargin: 1, frameSpacing: 2 };
    const { canvas, element } = await sprite({ src: image.toDataURL(), ...grid, frame: 4 });
    expect(element.frames).to.have.length(6);
    expectSamePicture(
      canvas,
      reference((c) => c.drawImage(image, 13, 13, 10, 10, 0, 0, 10, 10)),
      EXACT,
    );
  });

  describe('with one image packed plain, trimmed, rotated and both', () => {
    const core = noise(13, 9);
    const whole = paint(24, 18, (c) => c.drawImage(core, 3, 7));
    const packed = paint(80, 30, (c) => {
      c.drawImage(whole, 0, 0);
      c.drawImage(core, 24, 0);
      c.setTransform(0, 1, -1, 0, 37 + 18, 0);
      c.drawImage(whole, 0, 0);
      c.setTransform(0, 1, -1, 0, 55 + 9, 0);
      c.drawImage(core, 0, 0);
    });
    const sizes = { sourceSize: { w: 24, h: 18 }, pivot: { x: 0.25, y: 1 } };
    const trim = { ...sizes, trimmed: true, spriteSourceSize: { x: 3, y: 7, w: 13, h: 9 } };
    const src = file({
      frames: {
        plain: { ...sizes, frame: { x: 0, y: 0, w: 24, h: 18 } },
        trimmed: { ...trim, frame: { x: 24, y: 0, w: 13, h: 9 } },
        rotated: { ...sizes, rotated: true, frame: { x: 37, y: 0, w: 24, h: 18 } },
        both: { ...trim, rotated: true, frame: { x: 55, y: 0, w: 13, h: 9 } },
      },
      meta: { image: packed.toDataURL() },
    });

    for (const frame of ['plain', 'trimmed', 'rotated', 'both']) {
      it(`gives the pixels, size and hit area of the unpacked one: ${frame}`, async () => {
        const { canvas, element } = await sprite({ src, frame, x: 100, y: 100 });
        for (const [sx, sy, scale] of [
          [1, 1, 1],
          [-1, 1, 1],
          [1, -1, 2.5],
          [-1, -1, 2.5],
        ]) {
          Object.assign(element, { flipX: sx < 0, flipY: sy < 0, scale });
          canvas.flush();
          const box = { x: sx < 0 ? -18 : -6, y: sy < 0 ? 0 : -18, width: 24, height: 18 };
          const mirrored = paint(24, 18, (c) => {
            c.setTransform(sx, 0, 0, sy, 12, 9);
            c.drawImage(whole, -12, -9);
          });
          const expected = reference((c) => {
            c.imageSmoothingEnabled = true;
            c.setTransform(scale, 0, 0, scale, 100, 100);
            c.drawImage(mirrored, box.x, box.y);
          });
          expectSamePicture(canvas, expected, EXACT);
          expectRect(element.getBBox(), box);
          const hit = (x, y) =>
            !!canvas.hitTest(100 + (box.x + x) * scale, 100 + (box.y + y) * scale);
          expect([hit(0.5, 0.5), hit(23.5, 17.5), hit(-0.5, 9), hit(12, 18.5)]).to.eql([
            true,
            true,
            false,
            false,
          ]);
        }
      });
    }
  });

  it('flips in place with no pivot, and takes a pivot by keyword', async () => {
    const { element, canvas } = await sprite({ src: sheet, flipX: true });
    expect([colorAt(canvas, 2, 2), colorAt(canvas, 60, 2)]).to.eql(['ffff00', 'ff0000']);
    element.pivot = 'bottom';
    expectRect(element.getBBox(), { x: -32, y: -16, width: 64, height: 16 });
  });

  it('multiplies by a tint, and leaves no fringe on translucent pixels', async () => {
    const src = strip(['#fff', '#80ff40', '#00000080']).toDataURL();
    const { canvas } = await sprite({ src, tint: '#ff8000' });
    expect([8, 24, 40].map((x) => colorAt(canvas, x, 8))).to.eql(['ff8000', '808000', '00000080']);
  });

  it('plays frames at its fps, loops, and pauses', async () => {
    const { element, play } = await sprite({
      src: sheet,
      frameWidth: 16,
      animation: '3-1 0',
      fps: 5,
    });
    const events = record(element, 'nc-loop nc-end', ({ type }) => type);
    expect(play(0.1, 0.1, 0.2, 0.2, 0.2, 8000.2)).to.eql([3, 2, 1, 0, 3, 2]);
    expect(events).to.eql(['nc-loop', 'nc-loop']);
    element.paused = true;
    expect(play(0.3)).to.eql([2]);
    expect(element.frame).to.equal('2');
  });

  it('ends once on its last frame, restarts, and seeks', async () => {
    const { element, play } = await sprite({
      src: sheet,
      frameWidth: 16,
      animation: '*',
      loop: 'false',
    });
    const events = record(element, 'nc-loop nc-end', ({ type }) => type);
    expect(play(0.39)).to.eql([3]);
    expect(element.ended).to.equal(false);
    expect(play(0.01, 5)).to.eql([3, 3]);
    expect([events, element.ended]).to.eql([['nc-end'], true]);
    element.restart();
    expect(play(0, 0.1)).to.eql([0, 1]);
    element.frame = 3;
    expect(play(0)).to.eql([3]);
    element.animation = '2 3';
    expect(play(0)).to.eql([2]);
  });

  it('lets the canvas rest once it has ended', async () => {
    const { canvas, play } = await sprite({
      src: sheet,
      frameWidth: 16,
      animation: '*',
      loop: false,
    });
    play(1);
    canvas.clock.paused = false;
    await frames(2);
    const before = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
  });

  it('follows the tags, directions and durations of an Aseprite atlas', async () => {
    const directions = {
      forward: [0, 1, 2, 3, 0, 1, 2],
      reverse: [3, 2, 1, 0, 3, 2, 1],
      pingpong: [0, 1, 2, 3, 2, 1, 0],
      pingpong_reverse: [3, 2, 1, 0, 1, 2, 3],
    };
    const times = [100, 250, 40, 500];
    const src = file({
      frames: times.map((duration, i) => cell(i, { filename: `a ${i}.ase`, duration })),
      meta: {
        image: sheet,
        frameTags: Object.keys(directions).map((name) => ({
          name,
          direction: name,
          from: 0,
          to: 3,
        })),
      },
    });
    const { element, play } = await sprite({ src });
    expect(element.animations).to.eql(Object.keys(directions));
    for (const [animation, order] of Object.entries(directions)) {
      element.animation = animation;
      const steps = order.flatMap((i) => [times[i] / 1000 - 0.001, 0.001]).slice(0, -1);
      expect(play(...steps), animation).to.eql(order.flatMap((i) => [i, i]).slice(1));
    }
  });

  it('counts the frames of an Aseprite hash in the file’s order, whatever their names', async () => {
    const frames = ['09', '10', '11', '8'].map(
      (name, i) => `"${name}": ${JSON.stringify(cell(i))}`,
    );
    const meta = JSON.stringify({ image: sheet, frameTags: [{ name: 'go', from: 0, to: 3 }] });
    const src = file(`{"frames": {${frames}}, "meta": ${meta}}`, 'application/json');
    const { element, play } = await sprite({ src, animation: 'go' });
    expect([element.frames, play(0.1, 0.1, 0.1)]).to.eql([
      ['09', '10', '11', '8'],
      [1, 2, 3],
    ]);
  });

  it('plays an Aseprite tag as often as it repeats, and then ends', async () => {
    for (const [direction, repeat, order] of [
      ['forward', '1', [1, 2, 2, 2, 2, 2, 2]],
      ['forward', 2, [1, 2, 0, 1, 2, 2, 2]],
      ['pingpong', '2', [1, 2, 1, 0, 0, 0, 0]],
    ]) {
      const frameTags = [{ name: 'go', from: 0, to: 2, direction, repeat }];
      const src = file({
        frames: [0, 1, 2].map((i) => cell(i)),
        meta: { image: sheet, frameTags },
      });
      const { element, play } = await sprite({ src, animation: 'go' });
      const events = record(element, 'nc-end nc-loop', ({ type }) => type);
      expect([play(...Array(7).fill(0.1)), events]).to.eql([order, ['nc-end']]);
    }
  });

  it('reports a tag that is out of range or has no name, and loads the rest', async () => {
    const frameTags = [
      { name: 'far', from: 0, to: 1e9 },
      { from: 0, to: 0 },
      { name: 'ok', from: 0, to: 0 },
    ];
    const { element } = await sprite({
      src: file({ frames: [cell(0)], meta: { image: sheet, frameTags } }),
    });
    expect(element.animations).to.eql(['ok']);
    expect(faultText()).to.match(
      /tag "far" is left out: frames 0 to.*\n.*tag "" is left out: it has no name/,
    );
  });

  it('joins packs that name one another, and sizes a frame by the scale of its pack', async () => {
    const src = '/test/fixtures/game/pack-0.json';
    const { element, play } = await sprite({ src, animation: 'blink' });
    expect(element.frames).to.eql(['red.png', 'blue.png']);
    expect(play(0, 0.1)).to.eql([0, 2]);
    expect(element.getBBox().width).to.equal(32);
  });

  it('takes an atlas as an object, and frames by pattern in the order of their numbers', async () => {
    const atlas = { frames: { 'run10.png': cell(0), 'run9.png': cell(1), 'sit.png': cell(2) } };
    const { element, play } = await sprite({ src: sheet, atlas, animation: 'run*' });
    expect(play(0, 0.1, 0.1)).to.eql([1, 0, 1]);
    Object.assign(element, { animation: null, frame: 'sit' });
    expect(play(0.1)).to.eql([2]);
  });

  it('reads the multi-texture form, from a URL with no ending', async () => {
    const data = { textures: [{ image: sheet, frames: [cell(2, { filename: 'only' })] }] };
    const { shown } = await sprite({ src: URL.createObjectURL(new Blob([JSON.stringify(data)])) });
    expect(shown()).to.equal(2);
  });

  it('reloads from toHTML() to the same picture, in mid-animation', async () => {
    const looks = { tint: '#8cf', flipY: true, loop: false, fps: 0.001, pivot: '-4 -4' };
    const { canvas, play } = await sprite({
      src: sheet,
      frameWidth: 16,
      animation: '*',
      y: 30,
      ...looks,
    });
    play(2000);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('names an unknown frame or animation, and shows the first frame', async () => {
    const { element, shown } = await sprite({ src: sheet, frameWidth: 16, frame: 9 });
    expect(faultText()).to.equal('<nc-sprite> has frame="9"; expected one of 0, 1, 2, 3');
    Object.assign(element, { frame: null, animation: '0-9' });
    expect(shown()).to.equal(0);
    expect(faultText()).to.contain('animation="0-9"');
  });

  const withFrames = (list, meta, more) =>
    file({ frames: list, meta: { image: sheet, ...meta }, ...more });
  for (const [what, src, cause] of [
    ['a missing image', '/nowhere.png', '"/nowhere.png": the image is missing or damaged'],
    [
      'JSON that is cut short',
      file('{"frames": {', 'application/json'),
      'not JSON, or is cut short',
    ],
    ['other JSON', file([1]), 'it is not an atlas'],
    ['no frames', withFrames({}), 'it has no frames'],
    [
      'a frame outside the image',
      withFrames({ a: cell(4) }),
      'frame "a": 16×16 at 64, 0 is outside',
    ],
    ['a frame with no size', withFrames({ a: null }), 'frame "a": "w" is missing'],
    ['a huge frame', withFrames({ a: cell(0, { sourceSize: { w: 1e6, h: 9 } }) }), 'too large'],
    [
      'an unknown frame',
      withFrames([cell(0)], {}, { animations: { a: ['b'] } }),
      'unknown frame "b"',
    ],
  ]) {
    it(`reports ${what}, and the rest still draws`, async () => {
      const canvas = await scene('<nc-rect width="9" height="9" fill="red"></nc-rect>');
      const events = record(canvas.appendChild(create('nc-sprite', { src })), 'load error');
      await canvas.updateComplete;
      expect(faultText()).to.contain(cause);
      expect(events.map(({ type }) => type)).to.eql(['error']);
      expect(events[0].message).to.contain(cause);
      expect([colorAt(canvas, 4, 4), $('nc-sprite').complete]).to.eql(['ff0000', false]);
    });
  }

  it('goes back to the frame that was last set when its animation is unset', async () => {
    const { element, shown, play } = await sprite({ src: sheet, frameWidth: 16, frame: 3 });
    element.animation = '0-2';
    expect([shown(), ...play(0.1), element.frame]).to.eql([0, 1, '1']);
    element.animation = null;
    expect([element.frame, shown()]).to.eql(['3', 3]);
    element.animation = '0-2';
    expect([shown(), ...play(0.2)]).to.eql([0, 2]);
    Object.assign(element, { frame: 2, animation: null });
    expect(shown()).to.equal(2);
  });

  it('writes loop as false only when it is off', async () => {
    const { canvas, element } = await sprite({ src: sheet });
    expect([element.loop, canvas.toHTML().includes('loop')]).to.eql([true, false]);
    element.setAttribute('loop', ' False ');
    expect([element.loop, canvas.toHTML().includes('loop="false"')]).to.eql([false, true]);
  });
});
