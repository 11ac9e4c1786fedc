import { expect } from '@open-wc/testing';
import { $, attach, frames, record, scene } from '../../support/scene.js';

const sizesOf = (element) =>
  record(element, 'nc-resize', ({ detail }) => `${detail.width}×${detail.height}`);

describe('nc-resize', () => {
  it('tells of a shape’s first size and each later one, once a frame, and not of moves', async () => {
    const canvas = await scene('<nc-rect width="20" height="10"></nc-rect>');
    const rect = $('nc-rect');
    const [sizes, bubbled] = [sizesOf(rect), sizesOf(canvas)];
    await frames(2);
    rect.width = 25;
    rect.getBBox();
    rect.width = 30;
    await frames(2);
    Object.assign(rect, { x: 9, scale: 2, rotation: 30, fill: 'red' });
    await frames(2);
    expect([sizes, bubbled]).to.eql([['20×10', '30×10'], []]);
  });

  it('agrees with a ResizeObserver on the same flexbox', async () => {
    const canvas =
      await scene(`<nc-row width="100"><nc-rect id="fixed" width="30" height="10"></nc-rect>
      <nc-rect id="grown" grow="1" width="0" height="10"></nc-rect></nc-row>`);
    const [fixed, grown] = attach(`<div style="display:flex;width:100px">
      <div style="width:30px"></div><div style="flex:1;height:10px"></div></div>`).firstChild
      .children;
    const expected = [];
    const observer = new ResizeObserver(([{ contentRect }]) =>
      expected.push(`${contentRect.width}×${contentRect.height}`),
    );
    observer.observe(grown);
    const sizes = sizesOf($('#grown'));
    for (const width of [30, 50, 50, 10]) {
      fixed.style.width = `${width}px`;
      $('#fixed').width = width;
      await canvas.updateComplete;
      await frames(2);
    }
    observer.disconnect();
    expect(expected).to.have.length(3);
    expect(sizes).to.eql(expected);
  });

  it('follows what is inside a group, from before the group is in a canvas', async () => {
    const canvas = await scene('');
    const group = document.createElement('nc-group');
    const sizes = sizesOf(group);
    group.innerHTML =
      '<nc-rect width="5" height="5"></nc-rect><nc-group><nc-rect width="5" height="5"></nc-rect></nc-group>';
    const inner = group.lastChild.firstChild;
    for (const change of [
      () => canvas.append(group),
      () => (inner.x = 20),
      () => inner.remove(),
      () => (group.firstChild.hidden = true),
    ]) {
      change();
      await canvas.updateComplete;
    }
    expect(sizes).to.eql(['5×5', '25×5', '5×5', '0×0']);
  });

  it('has what a listener changes drawn by updateComplete, and then sleeps', async () => {
    const canvas = await scene('<nc-rect height="20"></nc-rect><nc-text>a</nc-text>');
    const [plate, label] = canvas.children;
    label.addEventListener('nc-resize', ({ detail }) => (plate.width = detail.width));
    label.textContent = 'A longer label';
    await canvas.updateComplete;
    expect(plate.width).to.equal(label.getBBox().width);
    const drawn = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(drawn);
  });

  it('does not repeat itself when a framework swaps its listener', async () => {
    const canvas = await scene('<nc-rect width="20" height="10"></nc-rect>');
    let [count, listener] = [0, undefined];
    const render = () => {
      $('nc-rect').removeEventListener('nc-resize', listener);
      $('nc-rect').addEventListener('nc-resize', (listener = () => (count++, render())));
    };
    render();
    await canvas.updateComplete;
    await frames(3);
    expect(count).to.equal(1);
  });

  it('is fired only at elements that have a listener now', async () => {
    const canvas = await scene('<nc-rect width="9" height="9"></nc-rect>'.repeat(5));
    const [, removed, aborted, once, kept] = canvas.children;
    const [listener, stop] = [() => {}, new AbortController()];
    for (const element of [removed, kept]) element.addEventListener('nc-resize', listener);
    aborted.addEventListener('nc-resize', listener, { signal: stop.signal });
    once.addEventListener('nc-resize', listener, { once: true });
    await canvas.updateComplete;
    removed.removeEventListener('nc-resize', listener);
    stop.abort();
    const targets = [];
    canvas.addEventListener('nc-resize', ({ target }) => targets.push(target), true);
    for (const rect of canvas.children) rect.width = 20;
    await canvas.updateComplete;
    expect(targets).to.eql([kept]);
  });

  it('tells of the logical size that a canvas shows', async () => {
    const [fluid, fixed] = attach(`<nc-canvas style="width:120px"></nc-canvas>
      <nc-canvas width="100" height="50"></nc-canvas>`).children;
    const sizes = [fluid, fixed].map(sizesOf);
    await fluid.updateComplete;
    await fixed.updateComplete;
    fluid.style.width = fixed.style.width = '200px';
    await frames(3);
    expect(sizes).to.eql([['120×150', '200×150'], ['100×50']]);
  });
});
