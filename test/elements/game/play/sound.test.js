import { expect } from '@open-wc/testing';
import { mixer, playEffect } from 'nc-elements';
import { devtools, mouse, skipInFirefox } from '../../../support/input.js';
import { $, attach, frames, once, onCleanup, record, takeFaults } from '../../../support/scene.js';
import { still } from './support.js';

const RATE = 48_000;

/** A WAV file whose samples are a function of the time, so that the output tells what played. */
function wav(seconds, level, rate = RATE) {
  const samples = Float32Array.from({ length: seconds * rate }, (_, i) => level(i / rate));
  const numbers = (...values) => new Uint32Array(values);
  const format = numbers(16, 0x10003, rate, rate * 4, 0x200004);
  const size = samples.byteLength;
  const parts = ['RIFF', numbers(size + 36), 'WAVEfmt ', format, 'data', numbers(size), samples];
  return URL.createObjectURL(new Blob(parts));
}

const RAMP = wav(1, (time) => time);
const [LOW, MID, HIGH] = [0.1, 0.2, 0.4].map((level) => wav(0.2, () => level));
const FULL = wav(2, () => 1);
const BROKEN = URL.createObjectURL(new Blob(['not audio']));

/** Renders offline, holding the clock every 0.04 s for the actions due and for the page to catch up. */
async function render(seconds, actions = {}) {
  const { context } = mixer;
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  for (let step = 1; step < seconds * 25; step++) {
    context.suspend(step / 25).then(async () => {
      await actions[step / 25]?.();
      await settle();
      context.resume();
    });
  }
  await settle();
  const samples = (await context.startRendering()).getChannelData(0);
  return (...times) => times.map((time) => +samples[Math.round(time * RATE)].toFixed(2));
}

function useOfflineContext(seconds) {
  skipInFirefox('an offline context cannot be suspended');
  mixer.context = new OfflineAudioContext(1, seconds * RATE, RATE);
}

async function offline(seconds, html) {
  useOfflineContext(seconds);
  const sound = attach(html).querySelector('nc-sound');
  await once(sound, 'load');
  return sound;
}

// These come first, since the page has had no gesture until then.
describe('sound before a gesture', () => {
  it('is locked; at a click music starts, and the one-shots from before have been dropped', async function () {
    expect(navigator.userActivation.hasBeenActive, 'a gesture so far').to.equal(false);
    attach(
      `<nc-sound id="music" src="${FULL}" channel="music" loop autoplay></nc-sound><nc-sound id="shot" src="${LOW}"></nc-sound>`,
    );
    const shots = Array.from({ length: 10 }, (_, i) =>
      i % 2 ? playEffect(LOW) : $('#shot').playOnce(),
    );
    await once($('#music'), 'load');
    expect([mixer.locked, mixer.context, $('#music').paused]).to.eql([true, undefined, false]);
    expect(await Promise.all(shots)).to.eql(Array(10).fill(false));

    const { start } = AudioBufferSourceNode.prototype;
    const started = [];
    AudioBufferSourceNode.prototype.start = function (...times) {
      started.push(this.buffer.duration);
      start.apply(this, times);
    };
    onCleanup(() => (AudioBufferSourceNode.prototype.start = start));
    await Promise.all([once(mixer, 'unlock'), once($('#music'), 'playing'), mouse.click(5, 5)]);
    expect([mixer.locked, started]).to.eql([false, [2]]);
    expect(await playEffect(LOW)).to.equal(true);
  });

  it('stands still while the page is hidden, and drops one-shots then', async () => {
    attach(`<nc-sound src="${FULL}" loop autoplay></nc-sound>`);
    await once($('nc-sound'), 'playing');
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { configurable: true, value });
      document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
      return once(mixer.context, 'statechange');
    };
    onCleanup(() => delete document.hidden);
    await setHidden(true);
    const at = $('nc-sound').currentTime;
    expect(await playEffect(LOW)).to.equal(false);
    await frames(3);
    expect($('nc-sound').currentTime).to.equal(at);
    await setHidden(false);
    while ($('nc-sound').currentTime === at) await frames(1);
    await mixer.context.close();
  });
});

describe('<nc-sound>', () => {
  beforeEach(() => (mixer.effectsVolume = mixer.musicVolume = 1));

  it('plays, pauses, goes on, stops and ends', async () => {
    const sound = await offline(2.4, `<nc-sound src="${RAMP}"></nc-sound>`);
    const events = record(sound, 'playing ended', ({ type }) => type);
    const [play, pause, stop] = ['play', 'pause', 'stop'].map((name) => () => sound[name]());
    const at = await render(2.4, { 0.2: play, 0.4: pause, 0.6: play, 0.8: stop, 1: play });
    expect(at(0.1, 0.3, 0.5, 0.7, 0.9, 1.1, 1.9, 2.1)).to.eql([0, 0.1, 0, 0.3, 0, 0.1, 0.9, 0]);
    expect([events, sound.paused, sound.currentTime]).to.eql([
      ['playing', 'playing', 'playing', 'ended'],
      true,
      0,
    ]);
  });

  it('loops with no seam, until loop is taken away', async () => {
    const sound = await offline(3.2, `<nc-sound src="${RAMP}" loop autoplay></nc-sound>`);
    const at = await render(3.2, { 2.2: () => (sound.loop = false) });
    expect(at(0.99, 1.01, 2.01, 2.5, 3.1)).to.eql([0.99, 0.01, 0.01, 0.5, 0]);
  });

  it('fades in a straight line, from wherever an earlier fade has got to', async () => {
    const sound = await offline(2, `<nc-sound src="${FULL}" autoplay></nc-sound>`);
    const fades = [];
    const at = await render(2, {
      0.2: () => void fades.push(sound.fade(0, 1)),
      0.8: () => void fades.push(sound.fade(0.8, '400ms')),
    });
    expect(at(0.1, 0.45, 0.7, 1, 1.5)).to.eql([1, 0.75, 0.5, 0.6, 0.8]);
    expect([await Promise.all(fades), sound.volume]).to.eql([[false, true], 0.8]);
  });

  it('follows its own volume and its channel’s', async () => {
    const sound = await offline(
      1,
      `<nc-sound src="${FULL}" channel="music" volume="50%" autoplay></nc-sound>`,
    );
    const changes = record(mixer, 'volumechange');
    const at = await render(1, {
      0.2: () => (mixer.effectsVolume = 0.1),
      0.4: () => (mixer.musicVolume = '0.6'),
      0.6: () => (sound.volume = 1),
      0.8: () => (sound.channel = 'effects'),
    });
    expect([at(0.1, 0.3, 0.5, 0.7, 0.9), changes.length]).to.eql([[0.5, 0.5, 0.3, 0.6, 0.1], 2]);
    expect(() => (mixer.musicVolume = 2)).to.throw(RangeError, 'The music volume cannot be 2');
  });

  it('plays a list in order with gaps, falling back on other formats', async () => {
    await offline(
      1.4,
      `<nc-sound src="${BROKEN}|${LOW} ${MID}|${BROKEN} ${HIGH}" wait=".2" autoplay></nc-sound>`,
    );
    const at = await render(1.4);
    expect(at(0.1, 0.3, 0.55, 0.78, 0.99, 1.35)).to.eql([0.1, 0, 0.2, 0, 0.4, 0]);
  });

  it('shuffles with no track twice running, where a random looper may repeat', async () => {
    const short = [0, 1, 2].map(() => wav(0.01, () => 1));
    const played = {};
    for (const order of ['shuffle', 'random']) {
      const sound = await offline(
        3,
        `<nc-sound src="${short.join(' ')}" order="${order}" wait=".02" loop></nc-sound>`,
      );
      played[order] = record(sound, 'playing', () => short.indexOf(sound.currentSrc));
      sound.play();
      await render(3);
      sound.remove();
      expect([played[order].length > 50, new Set(played[order]).size]).to.eql([true, 3]);
    }
    const repeats = (list) => list.some((track, i) => track === list[i - 1]);
    expect([repeats(played.shuffle), repeats(played.random)]).to.eql([false, true]);
  });

  it('overlaps one-shots, and cuts them off when it is removed', async () => {
    const sound = await offline(1, `<nc-sound src="${LOW} ${MID}" trigger="ping"></nc-sound>`);
    const shots = [];
    const fire = (shot) => () => void shots.push(shot());
    const shoot = fire(() => sound.playOnce());
    const at = await render(1, {
      0.04: shoot,
      0.12: () => sound.parentNode.dispatchEvent(new Event('ping')),
      0.4: fire(() => playEffect([MID], { volume: 0.5 })),
      0.72: shoot,
      0.8: () => sound.remove(),
    });
    expect(at(0.08, 0.2, 0.28, 0.5, 0.76, 0.84)).to.eql([0.1, 0.3, 0.2, 0.1, 0.1, 0]);
    expect(await Promise.all(shots)).to.eql([true, true, false]);
  });

  it('is silent in an inactive scene, and plays on when it is moved', async () => {
    useOfflineContext(1.2);
    const canvas = await still('<nc-scene><nc-group></nc-group></nc-scene>');
    $('nc-scene').insertAdjacentHTML('beforeend', `<nc-sound src="${RAMP}" autoplay></nc-sound>`);
    await once($('nc-sound'), 'load');
    const activate = (active) => () => (($('nc-scene').active = active), canvas.flush());
    const move = () => ($('nc-group').append($('nc-sound')), canvas.flush());
    const at = await render(1.2, {
      0.2: activate(true),
      0.4: activate(false),
      0.6: activate(true),
      0.8: move,
      1: () => $('nc-scene').remove(),
    });
    expect(at(0.1, 0.3, 0.5, 0.7, 0.9, 1.1)).to.eql([0, 0.1, 0, 0.3, 0.5, 0]);
  });

  it('loops a file of another sample rate with no ripple at the seam', async () => {
    const sound = await offline(
      0.2,
      `<nc-sound src="${wav(0.05, () => 0.5, 44_100)}" loop></nc-sound>`,
    );
    sound.play();
    const at = await render(0.2);
    const times = Array.from({ length: RATE / 10 }, (_, i) => 0.08 + i / RATE);
    expect([...new Set(at(...times))]).to.eql([0.5]);
  });

  it('names a track that fails, skips it, and gives up when all do', async () => {
    useOfflineContext(0.2);
    const canvas = await still('<nc-sound loop></nc-sound>');
    const sound = $('nc-sound');
    sound.src = [`${BROKEN}|/missing.ogg`, LOW];
    sound.play();
    const [{ message }] = await Promise.all([once(sound, 'error'), once(sound, 'playing')]);
    expect(message).to.match(/^"blob:.*decod.*; "\/missing.ogg": the server answered 404$/i);
    expect((await render(0.2, { 0.12: () => sound.pause() }))(0.1)).to.eql([0.1]);
    sound.src = BROKEN;
    sound.play();
    await once(sound, 'ended');
    await canvas.updateComplete;
    expect(takeFaults().map((fault) => fault.message.slice(0, 31))).to.eql(
      Array(2).fill('<nc-sound> could not load "blob'),
    );
    expect(await playEffect(BROKEN).catch(String)).to.include('blob:');
    expect(await playEffect(LOW, { volume: 9 }).catch(String)).to.include('RangeError');
  });
});

describe('remembered volumes', () => {
  const KEY = 'nc-elements:volumes';
  const nextVisit = () => {
    const { musicVolume, effectsVolume } = new mixer.constructor();
    return [musicVolume, effectsVolume];
  };

  it('come back at the next visit, in the format of version 1', () => {
    Object.assign(mixer, { musicVolume: 0.25, effectsVolume: 0 });
    expect(JSON.parse(localStorage[KEY])).to.eql({ version: 1, music: 0.25, effects: 0 });
    expect(nextVisit()).to.eql([0.25, 0]);
  });

  it('fall back quietly on what cannot be read', () => {
    onCleanup(() => localStorage.removeItem(KEY));
    for (const stored of [
      '{',
      'null',
      '{"version":2,"music":0}',
      '{"version":1,"music":7,"effects":"0"}',
    ]) {
      localStorage[KEY] = stored;
      expect(nextVisit(), stored).to.eql([0.5, 0.8]);
    }
  });
});

describe('a game’s lifetime', () => {
  it('leaves no element or listener behind after 100 mounts', async () => {
    useOfflineContext(1);
    const listeners = async () => {
      const { result } = await devtools('Runtime.evaluate', { expression: 'window' });
      return (await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId }))
        .listeners.length;
    };
    const [before, references, container] = [await listeners(), [], attach()];
    async function mountAndRemove() {
      container.innerHTML = `<nc-canvas width="50" height="50"><nc-scene active><nc-collisions subjects="nc-circle" solid debug></nc-collisions>
        <nc-states id="hero"><nc-circle name="a" radius="5"><nc-collider></nc-collider><nc-body></nc-body></nc-circle></nc-states><nc-circle radius="5"></nc-circle>
        <nc-keys></nc-keys><nc-joystick touch="always"></nc-joystick><nc-particles rate="9"></nc-particles><nc-stats></nc-stats>
        <nc-sound src="${LOW}" autoplay loop></nc-sound></nc-scene><nc-scene></nc-scene></nc-canvas>`;
      await once($('nc-sound'), 'playing');
      $('nc-body').moveTo(9, 9, 1);
      $('nc-scene + nc-scene').show();
      $('nc-sound').playOnce();
      $('nc-canvas').clock.step();
      $('nc-canvas').flush();
      references.push(
        ...Array.from(container.querySelectorAll('*'), (element) => new WeakRef(element)),
      );
      container.replaceChildren();
    }
    for (let i = 0; i < 100; i++) await mountAndRemove();
    await frames(2);
    expect(await listeners()).to.equal(before);
    for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
    expect(references.flatMap((reference) => reference.deref()?.localName ?? [])).to.eql([]);
  });
});
