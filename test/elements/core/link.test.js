import { expect } from '@open-wc/testing';
import { accessibilityTree, devtools, mouse, press, skipInWebKit } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, frames, onCleanup, once, record, scene, takeFaults } from '../../support/scene.js';

const link = (attributes) =>
  `<nc-link ${attributes}><nc-circle x="50" y="50" radius="40"></nc-circle><nc-text x="30" y="40">Docs</nc-text></nc-link>`;

describe('<nc-link>', () => {
  beforeEach(() => onCleanup(() => history.replaceState(null, '', location.href.split('#')[0])));

  it('gets the click of Enter, wherever it lies', async () => {
    const canvas = await scene(
      '<nc-link href="#far" x="90" y="90"><nc-rect width="9" height="9"></nc-rect></nc-link>',
    );
    const clicks = record(canvas, 'click', ({ target }) => target.localName);
    await press('Tab');
    await press('Enter');
    expect([clicks, location.hash]).to.eql([['nc-link'], '#far']);
  });

  it('is followed once by a click on a shape, and not by one beside it', async () => {
    skipInWebKit('it has no Navigation API');
    const canvas = await scene(link('href="#there"'));
    const navigations = record(navigation, 'navigate');
    const targets = record(canvas, 'click', ({ target }) => target.localName);
    await mouse.click(12, 12);
    expect(location.hash).to.equal('');
    await mouse.click(50, 20);
    expect([location.hash, navigations.length]).to.eql(['#there', 1]);
    expect(targets).to.eql(['nc-canvas', 'nc-circle']);
  });

  it('lets a router find its anchor and prevent it', async () => {
    await scene(link('href="#routed"'));
    const hrefs = record(document, 'click', (event) => {
      event.preventDefault();
      return event.composedPath().find((node) => node.localName === 'a').hash;
    });
    await mouse.click(50, 20);
    expect([hrefs, location.hash]).to.eql([['#routed'], '']);
  });

  it('is not followed through a shape that covers it, and is followed from a portal', async () => {
    await scene(`<nc-link href="#far"><nc-rect width="99" height="99"></nc-rect>
      <nc-portal><nc-rect x="150" width="20" height="20"></nc-rect></nc-portal></nc-link><nc-rect width="50" height="50"></nc-rect>`);
    await mouse.click(25, 25);
    expect(location.hash).to.equal('');
    await mouse.click(160, 10);
    expect(location.hash).to.equal('#far');
  });

  it('has a role, a name, a ring and the Enter key', async () => {
    const canvas = await scene(
      link('href="#keys"'),
      'width="200" height="200" style="--nc-accent:red"',
    );
    expect((await accessibilityTree())[0]).to.include({ role: 'link', name: 'Docs' });
    await press('Tab');
    await canvas.updateComplete;
    expect(document.activeElement).to.equal($('nc-link'));
    expect(colorAt(canvas, 7, 30)).to.equal('ff0000');
    await press('Enter');
    expect(location.hash).to.equal('#keys');
    $('nc-link').ariaLabel = 'Manual';
    expect((await accessibilityTree())[0].name).to.equal('Manual');
  });

  const NEW_TABS = {
    'target="_blank"': ['target="_blank"', {}],
    'the middle button': ['', { button: 'middle' }],
    'Ctrl or Command': ['', { modifiers: /Mac/.test(navigator.platform) ? 4 : 2 }],
  };
  for (const [name, [attributes, options]] of Object.entries(NEW_TABS)) {
    it(`opens one new tab, with no opener, for ${name}`, async () => {
      skipInWebKit('its driver cannot count or close tabs');
      await scene(link(`href="/test/support/opened.html" ${attributes}`));
      const channel = new BroadcastChannel('opened');
      const opened = once(channel, 'message');
      await mouse.click(50, 20, options);
      expect((await opened).data).to.eql({ hasOpener: false });
      channel.close();
      const { targetInfos } = await devtools('Target.getTargets');
      const tabs = targetInfos.filter(({ url }) => url.endsWith('opened.html'));
      for (const { targetId } of tabs) await devtools('Target.closeTarget', { targetId });
      await devtools('Page.bringToFront');
      await frames(1);
      expect(tabs).to.have.length(1);
    });
  }

  for (const href of [
    'javascript:window.ran=1',
    ' JaVa\tScript:window.ran=1',
    '\x01javascript:window.ran=1',
  ]) {
    it(`refuses ${JSON.stringify(href)}`, async () => {
      const canvas = await scene(link('href="#ok"'));
      $('nc-link').setAttribute('href', href);
      await mouse.click(50, 20);
      await canvas.updateComplete;
      expect([window.ran, location.hash, $('nc-link').href]).to.eql([undefined, '', undefined]);
      expect(canvas.toHTML()).not.to.contain('ran');
      expect(takeFaults()[0].message).to.contain('expected a URL that runs no script');
    });
  }
});
