import { ReactiveElement } from '@lit/reactive-element';
import { expect } from '@open-wc/testing';
import { defineWords, Language } from 'nc-elements';
import { $, attach, frames, onCleanup, scene, until } from '../../support/scene.js';

/** Shows what its controller gives, and counts its updates. */
class Probe extends ReactiveElement {
  language = new Language(this);
  updates = 0;
  updated() {
    this.updates++;
    this.title = `${this.language.locale} ${this.language.words.close}`;
  }
}
customElements.define('language-probe', Probe);
const PROBE = '<language-probe></language-probe>';

async function shown(probe) {
  // A change of `lang` is seen in a microtask.
  await frames(1);
  await probe.updateComplete;
  return probe.title;
}

function setPageLanguage(lang) {
  const html = document.documentElement;
  const before = html.getAttribute('lang');
  onCleanup(() => (before === null ? html.removeAttribute('lang') : (html.lang = before)));
  html.lang = lang;
}

defineWords('de', {
  close: 'Schließen',
  carousel: 'Karussell',
  slide: '{n}. Folie',
  pause: 'Anhalten',
  play: 'Abspielen',
  hue: 'Farbton',
  saturation: 'Sättigung',
  brightness: 'Helligkeit',
  hex: 'Hexcode',
});

describe('Language', () => {
  it('follows the lang of <html>', async () => {
    const probe = attach(PROBE).firstChild;
    expect(await shown(probe)).to.match(/ Close$/);
    setPageLanguage('de-AT');
    expect(await shown(probe)).to.equal('de-AT Schließen');
  });

  it('follows the nearest lang as it is set, changed and removed, and no other', async () => {
    const outer = attach(`<div lang="de"><p>${PROBE}</p></div>`).firstChild;
    const [inner, probe] = [outer.firstChild, $('language-probe')];
    expect(await shown(probe)).to.equal('de Schließen');
    inner.lang = 'fi';
    expect(await shown(probe)).to.equal('fi Close');
    const { updates } = probe;
    outer.lang = 'de-CH';
    expect([await shown(probe), probe.updates]).to.eql(['fi Close', updates]);
    inner.removeAttribute('lang');
    expect(await shown(probe)).to.equal('de-CH Schließen');
  });

  for (const mode of ['open', 'closed']) {
    it(`follows a lang outside and inside the ${mode} shadow root that it is in`, async () => {
      const host = attach('<div lang="fi"></div>').firstChild;
      const root = host.attachShadow({ mode });
      root.innerHTML = `<p>${PROBE}</p>`;
      const probe = root.querySelector('language-probe');
      expect(await shown(probe)).to.equal('fi Close');
      host.lang = 'de';
      expect(await shown(probe)).to.equal('de Schließen');
      root.firstChild.lang = 'sv';
      expect(await shown(probe)).to.equal('sv Close');
    });
  }

  it('gives a locale that Intl takes, or none', async () => {
    const holder = attach(PROBE);
    const locales = ['zh_hans_cn', ' de ', '', 'not a tag'].map((lang) => {
      holder.lang = lang;
      return holder.firstChild.language.locale;
    });
    expect(locales).to.eql(['zh-Hans-CN', 'de', undefined, undefined]);
  });

  it('shows words that are defined late, also while it was out of the page', async () => {
    const holder = attach(`<p lang="nl">${PROBE}</p>`).firstChild;
    const probe = holder.firstChild;
    expect(await shown(probe)).to.equal('nl Close');
    defineWords('nl', { close: 'Sluiten' });
    expect(await shown(probe)).to.equal('nl Sluiten');
    probe.remove();
    defineWords('nl', { close: 'Dicht' });
    expect(await shown(probe)).to.equal('nl Sluiten');
    holder.append(probe);
    expect(await shown(probe)).to.equal('nl Dicht');
  });

  it('goes on for one element when another leaves, and takes the lang of a new parent', async () => {
    const [from, to] = attach(`<p lang="fi">${PROBE}${PROBE}</p><p lang="de"></p>`).children;
    const [stays, leaves] = from.children;
    await shown(leaves);
    leaves.remove();
    from.lang = 'sv';
    expect(await shown(stays)).to.equal('sv Close');
    to.append(leaves);
    expect(await shown(leaves)).to.equal('de Schließen');
  });
});

describe('the words of', () => {
  const labelsOf = (tag) =>
    [...$(tag).shadowRoot.querySelectorAll('button, input')].map(({ ariaLabel }) => ariaLabel);

  it('a carousel follow lang', async () => {
    await scene('<nc-carousel autoplay interval="99"><nc-text>a</nc-text></nc-carousel>');
    expect(labelsOf('nc-carousel')).to.eql(['Pause', 'Slide 1']);
    setPageLanguage('de');
    await until(() => labelsOf('nc-carousel')[0] !== 'Pause');
    expect(labelsOf('nc-carousel')).to.eql(['Anhalten', '1. Folie']);
    const { shadowRoot } = $('nc-carousel');
    expect(shadowRoot.querySelector('[role=group]').ariaRoleDescription).to.equal('Karussell');
    shadowRoot.querySelector('button').click();
    await $('nc-canvas').updateComplete;
    expect(labelsOf('nc-carousel')[0]).to.equal('Abspielen');
  });

  it('a carousel have the digits of lang', async () => {
    defineWords('ar', { slide: 'شريحة {n}' });
    await scene('<nc-carousel lang="ar-EG"><nc-text>a</nc-text></nc-carousel>');
    expect(labelsOf('nc-carousel').at(-1)).to.equal('شريحة ١');
  });

  it('a colour picker follow lang', async () => {
    const canvas = await scene('<nc-color-picker></nc-color-picker>');
    expect(labelsOf('nc-color-picker')).to.eql(['Saturation', 'Brightness', 'Hue', 'Hex']);
    canvas.lang = 'de';
    await until(() => labelsOf('nc-color-picker')[0] !== 'Saturation');
    expect(labelsOf('nc-color-picker')).to.eql(['Sättigung', 'Helligkeit', 'Farbton', 'Hexcode']);
  });
});
