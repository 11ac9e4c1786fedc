import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { Task } from '@lit/task';
import { expect } from '@open-wc/testing';
import { ReactiveElement } from 'lit';
import { attribute, canvasContext, NcCanvas, NcRect, register, types } from 'nc-elements';
import { colorAt } from '../../support/pixels.js';
import { $, attach, create, mount, scene, takeFaults } from '../../support/scene.js';

const HOOKS = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];

customElements.define(
  'plain-reactive',
  class extends ReactiveElement {
    static properties = { width: {} };
  },
);

/** The calls that a controller gets through one element's life. */
async function lifeOf(tag, parent) {
  const calls = [];
  const element = create(tag);
  const step = async (name, action) => {
    calls.push(name);
    action();
    if (element.isConnected) await element.updateComplete;
  };
  const controller = Object.fromEntries(HOOKS.map((hook) => [hook, () => calls.push(hook)]));
  await step('add', () => element.addController(controller));
  await step('connect', () => parent.append(element));
  await step('request twice', () => [element.requestUpdate(), element.requestUpdate()]);
  await step('set', () => (element.width = 20));
  await step('set the same', () => (element.width = 20));
  await step('move', () => parent.append(element));
  await step('remove', () => [element.removeController(controller), element.requestUpdate()]);
  return calls;
}

describe('a Lit controller', () => {
  for (const tag of ['nc-rect', 'nc-image', 'nc-row', 'nc-canvas']) {
    it(`is called on <${tag}> as on a ReactiveElement`, async () => {
      const parent = tag === 'nc-canvas' ? attach() : await scene('');
      expect(await lifeOf(tag, parent)).to.eql(await lifeOf('plain-reactive', attach()));
    });
  }

  for (const [tag, property] of [
    ['nc-group', 'x'],
    ['nc-button', 'width'],
    ['nc-delay', 'duration'],
    ['nc-canvas', 'width'],
  ]) {
    it(`such as a Task runs on <${tag}>, and again when its arguments change`, async () => {
      await scene(tag === 'nc-canvas' ? '' : `<${tag}></${tag}>`);
      const host = Object.assign($(tag), { [property]: 10 });
      await host.updateComplete;
      const task = new Task(host, { args: () => [host[property]], task: async ([n]) => 2 * n });
      await host.updateComplete;
      expect(await task.taskComplete).to.equal(20);
      host[property] = 30;
      await host.updateComplete;
      expect(await task.taskComplete).to.equal(60);
    });
  }

  it('is connected once if it is added while its element is upgraded', async () => {
    await scene('<upgraded-rect></upgraded-rect>');
    let connections = 0;
    register({
      'upgraded-rect': class extends NcRect {
        constructor() {
          super();
          this.addController({ hostConnected: () => connections++ });
        }
      },
    });
    expect(connections).to.equal(1);
  });

  it('has its element drawn again with what it has fetched', async () => {
    register({
      'fetched-rect': class extends NcRect {
        static attributes = { tone: attribute(types.text, '') };
        task = new Task(this, {
          args: () => [this.tone],
          task: async ([tone]) => ({ warm: 'red', cold: 'blue' })[tone],
        });
        draw(context) {
          const {
            outline,
            primitives: [path],
          } = super.draw(context);
          return { outline, primitives: [{ ...path, fill: this.task.value ?? 'gray' }] };
        }
      },
    });
    const canvas = await scene('<fetched-rect width="9" height="9" tone="warm"></fetched-rect>');
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
    $('fetched-rect').tone = 'cold';
    await canvas.updateComplete;
    expect(colorAt(canvas, 4, 4)).to.equal('0000ff');
  });

  it('such as a ContextConsumer follows a provider on a group, and updates its host', async () => {
    const canvas = await scene('<nc-group><nc-rect width="9" height="9"></nc-rect></nc-group>');
    const [context, rect] = [createContext('tone'), $('nc-rect')];
    const provider = new ContextProvider($('nc-group'), { context, initialValue: 'red' });
    const consumer = new ContextConsumer(rect, { context, subscribe: true });
    rect.addController({ hostUpdate: () => (rect.fill = consumer.value) });
    canvas.flush();
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
    provider.setValue('blue');
    canvas.flush();
    expect(colorAt(canvas, 4, 4)).to.equal('0000ff');
  });

  it('costs only itself by throwing, or by never settling', async () => {
    const canvas = await scene('<nc-rect></nc-rect><nc-circle></nc-circle>');
    let updated = false;
    $('nc-rect').addController({ hostUpdate: () => JSON.parse('{') });
    $('nc-rect').addController({ hostUpdated: () => (updated = true) });
    $('nc-circle').addController({ hostUpdated: () => $('nc-circle').requestUpdate() });
    await canvas.updateComplete;
    expect(updated).to.equal(true);
    expect(takeFaults().map(({ message }) => message.split(':')[0])).to.eql([
      '<nc-rect> had a controller fail in hostUpdate',
      '<nc-circle> did not settle',
    ]);
  });
});

describe('the canvas', () => {
  it('is a ReactiveElement, whose subclass can have properties of both kinds', async () => {
    register({
      'own-canvas': class extends NcCanvas {
        static properties = { tone: {} };
        static attributes = { level: attribute(types.count, 0) };
        willUpdate() {
          this.background = this.tone;
        }
      },
    });
    const canvas = attach('<own-canvas tone="red" level="2"></own-canvas>').firstChild;
    await canvas.updateComplete;
    expect(canvas).to.be.instanceOf(ReactiveElement);
    expect([canvas.level, colorAt(canvas, 4, 4)]).to.eql([2, 'ff0000']);
  });

  it('gives itself to a consumer that subscribes, not the canvas around it', async () => {
    await mount(
      '<nc-canvas><nc-html><nc-canvas id="inner"><nc-rect></nc-rect></nc-canvas></nc-html></nc-canvas>',
    );
    const { value } = new ContextConsumer($('nc-rect'), {
      context: canvasContext,
      subscribe: true,
    });
    expect(value).to.equal($('#inner'));
  });
});
