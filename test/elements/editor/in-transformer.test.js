import { expect } from '@open-wc/testing';
import { chord, mouse, press } from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import { $, record, scene, until } from '../../support/scene.js';

const node = (id, x, y, side) =>
  `<nc-rect id="${id}" x="${x}" y="${y}" width="60" height="40"><nc-port id="${id}-port" side="${side}" tabindex="0" aria-label="${id}"></nc-port></nc-rect>`;
// The ports are at 80, 50; at 250, 50; and at 250, 200.
const NODES = node('a', 20, 30, 'right') + node('b', 250, 30, 'left') + node('c', 250, 180, 'left');
const LINK =
  '<nc-connector from="#a-port" to="#b-port" stroke-width="2" reconnectable></nc-connector>';

let canvas;
const editor = () => $('nc-transformer');
async function open(more = LINK) {
  const markup = `<nc-transformer clipboard>${NODES}${more}</nc-transformer>`;
  canvas = await scene(markup, 'width="400" height="300" background="white"');
  return record(canvas, 'change', ({ detail }) => detail.reason);
}

function at(x, y) {
  const corner = canvas.getBoundingClientRect();
  return [corner.x + x, corner.y + y];
}

async function drag(fromX, fromY, x, y) {
  const released = record(window, 'pointerup');
  await mouse.move(...at(fromX, fromY));
  await mouse.down();
  await mouse.move(...at(160, 120));
  await mouse.move(...at(x, y));
  await mouse.up();
  await until(() => released.length);
}

const joined = () =>
  [...editor().querySelectorAll('nc-connector')].map(
    ({ fromElement, toElement }) => `${fromElement.id} ${toElement.id}`,
  );

describe('a connector in a transformer', () => {
  it('is selected and marked by a click, and neither a drag nor a key moves it', async () => {
    const reasons = await open();
    expect(colorAt(canvas, 160, 52)).to.equal('ffffff');
    await drag(160, 50, 160, 150);
    await press('ArrowDown');
    await canvas.updateComplete;
    expect(editor().selected).to.eql([$('nc-connector')]);
    expect([reasons, $('nc-connector').y]).to.eql([[], 0]);
    expect(colorAt(canvas, 160, 52)).not.to.equal('ffffff');
  });

  it('is left out of a move and an alignment of all', async () => {
    const changes = [];
    await open();
    canvas.addEventListener('change', ({ detail }) => changes.push(...detail.changes));
    editor().selected = '*';
    editor().focus();
    await press('ArrowRight');
    editor().alignSelection('bottom');
    expect(changes.map(({ element }) => element.id).join('')).to.equal('abcab');
  });

  it('goes with a node that is deleted, and comes back with it', async () => {
    await open();
    const before = await canvas.toHTML();
    await mouse.click(...at(290, 50));
    await press('Delete');
    expect([...editor().children].map(({ id }) => id)).to.eql(['a', 'c']);
    editor().undo();
    expect([await canvas.toHTML(), joined()]).to.eql([before, ['a-port b-port']]);
  });

  it('is drawn and reconnected as steps of the undo', async () => {
    const reasons = await open('');
    await drag(80, 50, 250, 50);
    await drag(228, 50, 250, 200);
    expect([reasons, joined()]).to.eql([['insert', 'connect'], ['a-port c-port']]);
    editor().undo();
    expect(joined()).to.eql(['a-port b-port']);
    await drag(228, 50, 250, 200);
    expect(joined()).to.eql(['a-port c-port']);
    editor().undo();
    editor().undo();
    expect(joined()).to.eql([]);
  });

  it('leaves its port free to draw another from, however wide it is to the pointer', async () => {
    await open(LINK.replace('reconnectable', 'reconnectable hit-tolerance="10"'));
    await drag(82, 50, 250, 200);
    expect(joined()).to.eql(['a-port b-port', 'a-port c-port']);
  });

  it('is exported without its ports or its mark', async () => {
    await open();
    const count = async () =>
      (await editor().toSVG()).match(/<(?:rect|circle|ellipse|path)\b/g).length;
    editor().selected = 'nc-connector';
    expect(await count()).to.equal(4);
  });

  it('has either end moved by keyboard while it is selected', async () => {
    await open();
    editor().selected = 'nc-connector';
    editor().focus();
    await press('Enter');
    $('#c-port').focus();
    await press('Enter');
    editor().focus();
    await chord('Shift', 'Enter');
    $('#b-port').focus();
    await press('Enter');
    expect(joined()).to.eql(['b-port c-port']);
  });

  for (const [name, copy] of [
    ['duplicated', () => editor().duplicate()],
    ['pasted', () => chord('Control', 'c').then(() => chord('Control', 'v'))],
  ]) {
    it(`joins the copies of nodes that it is ${name} with`, async () => {
      await open();
      editor().selected = '#a, #b, nc-connector';
      editor().focus();
      await copy();
      await until(() => editor().children.length === 7);
      expect(joined()).to.eql(['a-port b-port', 'a-port-1 b-port-1']);
      expect(editor().selected.map(({ id }) => id)).to.eql(['', '', '']);
      expect($('#a-port-1').ariaLabel).to.equal('a');
    });
  }
});
