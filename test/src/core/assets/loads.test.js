import { expect } from '@open-wc/testing';
import { NcRect, register } from 'nc-elements';
import { CLEAR, colorAt } from '../../../support/pixels.js';
import {
  $,
  attach,
  create,
  frames,
  once,
  record,
  scene,
  takeFaults,
} from '../../../support/scene.js';
import { catchTimers } from '../../../support/time.js';

const messages = () => takeFaults().map(({ message }) => message);
let names = 0;
/** A square that the server refuses the first time. */
const failingOnce = () => `/test/support/square.svg?fail-once=${Date.now()}-${names++}`;
const isDrawn = (canvas, x) => colorAt(canvas, x + 4, 4) !== CLEAR;

describe('an image that has failed', () => {
  // Until a page has loaded, Chromium requests no URL twice.
  before(() => document.readyState === 'complete' || once(window, 'load'));

  it('is requested again for a new element, and then shows in both', async () => {
    const src = failingOnce();
    const canvas = await scene(`<nc-image src="${src}"></nc-image>`);
    expect(messages()).to.have.length(1);
    const events = record($('nc-image'), 'load error', ({ type }) => type);
    canvas.append(create('nc-image', { src, x: 100 }));
    await canvas.updateComplete;
    expect([isDrawn(canvas, 0), isDrawn(canvas, 100), events]).to.eql([true, true, ['load']]);
  });

  for (const tag of ['nc-image', 'nc-sprite']) {
    it(`is requested again when the src of an <${tag}> is set again`, async () => {
      const src = failingOnce();
      const canvas = await scene(`<${tag} src="${src}"></${tag}>`);
      expect([messages().length, isDrawn(canvas, 0)]).to.eql([1, false]);
      $(tag).src = src;
      await canvas.updateComplete;
      expect(isDrawn(canvas, 0)).to.equal(true);
    });
  }

  it('is not requested again for a redraw, and fires error for each try', async () => {
    const canvas = await scene('<nc-image src="data:image/png,none"></nc-image>');
    const errors = record($('nc-image'), 'error');
    $('nc-image').width = 50;
    await canvas.updateComplete;
    expect([errors.length, messages().length]).to.eql([0, 1]);
    $('nc-image').setAttribute('src', $('nc-image').src);
    await canvas.updateComplete;
    expect([errors.length, messages().length]).to.eql([1, 1]);
  });
});

describe('a load that never answers', () => {
  it('holds up updateComplete and toBlob() for 30 seconds, and still shows if it comes later', async () => {
    const runOut = catchTimers(30);
    const canvas = attach(
      '<nc-canvas><nc-image src="/test/support/square.svg?hold=overdue"></nc-image></nc-canvas>',
    ).firstChild;
    const errors = record($('nc-image'), 'error');
    const waits = [canvas.updateComplete, canvas.toBlob()];
    await frames(3);
    expect(await Promise.race([...waits, 'waiting'])).to.equal('waiting');
    runOut();
    await Promise.all(waits);
    expect(errors).to.have.length(1);
    expect(messages()).to.eql([
      '<nc-image> could not load the image "/test/support/square.svg?hold=overdue": there was no answer in 30 seconds',
    ]);
    await Promise.all([once($('nc-image'), 'load'), fetch('/release/overdue')]);
    expect(isDrawn(canvas, 0)).to.equal(true);
  });

  it('is reported likewise for any element that waits for one', async () => {
    const runOut = catchTimers(30);
    register({
      'waits-for-ever': class extends NcRect {
        draw(context) {
          context.waitFor(new Promise(() => {}));
        }
      },
    });
    const canvas = attach('<nc-canvas><waits-for-ever></waits-for-ever></nc-canvas>').firstChild;
    await frames(3);
    runOut();
    await canvas.updateComplete;
    expect(messages()).to.eql([
      '<waits-for-ever> could not load: there was no answer in 30 seconds',
    ]);
  });
});

describe('a load that an element waits for, and that fails', () => {
  it('is tried again after a while, and when the browser is online again', async () => {
    const runOut = catchTimers(1);
    catchTimers(4);
    let [tries, loaded] = [0, false];
    register({
      'loads-at-last': class extends NcRect {
        draw(context) {
          if (loaded) return super.draw(context);
          context.waitFor(
            ++tries < failures
              ? Promise.reject(new Error('offline'))
              : Promise.resolve().then(() => (loaded = true)),
          );
        }
      },
    });
    let failures = Infinity;
    const canvas = await scene('<loads-at-last width="9" height="9"></loads-at-last>');
    expect(messages()).to.eql(['<loads-at-last> could not load: offline']);
    const before = tries;
    runOut();
    await canvas.updateComplete;
    expect([tries - before, isDrawn(canvas, 0)]).to.eql([1, false]);
    failures = 0;
    dispatchEvent(new Event('online'));
    await canvas.updateComplete;
    expect(isDrawn(canvas, 0)).to.equal(true);
  });
});
