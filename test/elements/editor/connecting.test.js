import { expect } from '@open-wc/testing';
import { mouse, press, touch } from '../../support/input.js';
import { $, mount, record, scene, until } from '../../support/scene.js';

const node = (x, y, port) =>
  `<nc-rect x="${x}" y="${y}" width="60" height="40" drag><nc-port tabindex="0" ${port}></nc-port></nc-rect>`;
// The ports are at 80, 50; at 250, 50; and at 250, 200.
const NODES =
  node(20, 30, 'id="out"') +
  node(250, 30, 'id="one" side="left"') +
  node(250, 180, 'class="two" side="left"');
const LINK =
  '<nc-connector from="#out" to="#one" from-side="right" to-side="left" reconnectable></nc-connector>';

let canvas;
let corner;
async function open(more = '') {
  canvas = await scene(
    `<nc-camera x="200" y="150" controls>${NODES}${more}</nc-camera>`,
    'width="400" height="300"',
  );
  corner = canvas.getBoundingClientRect();
}

const at = (x, y) => ({ x: corner.x + x, y: corner.y + y });
const joined = () =>
  [...canvas.querySelectorAll('nc-connector')].map((one) => [
    one.getAttribute('from'),
    one.getAttribute('to'),
  ]);

async function hold(fromX, fromY, x, y) {
  await mouse.move(corner.x + fromX, corner.y + fromY);
  await mouse.down();
  await mouse.move(corner.x + 160, corner.y + 120);
  await mouse.move(corner.x + x, corner.y + y);
}

async function drag(...path) {
  const released = record(window, 'pointerup');
  await hold(...path);
  await mouse.up();
  await until(() => released.length);
  await canvas.updateComplete;
}

describe('drawing a connector', () => {
  it('follows the pointer, joins the nearest port of a node, and is kept by toHTML()', async () => {
    await open();
    const events = record(canvas, 'nc-connectstart nc-connect', ({ type, target, detail }) => [
      type,
      target.id,
      detail.from.id,
      detail.to?.className,
    ]);
    await hold(80, 50, 150, 250);
    await until(() => $('nc-connector:state(connecting)')?.pointAt(1).y === 250);
    await mouse.move(corner.x + 290, corner.y + 200);
    await until(() => $('.two:state(dragover)'));
    await mouse.up();
    await until(() => events.length === 2);
    expect(events).to.eql([
      ['nc-connectstart', 'out', 'out', undefined],
      ['nc-connect', 'out', 'out', 'two'],
    ]);
    expect([$('nc-rect').x, $('nc-camera').x, $(':state(dragover), :state(connecting)')]).to.eql([
      20,
      200,
      null,
    ]);
    expect(joined()).to.eql([['#out', '#port-1']]);
    const copy = await mount(canvas.toHTML());
    expect(copy.querySelector('nc-connector').toElement === copy.querySelector('.two')).to.equal(
      true,
    );
  });

  it('leaves nothing when it is let go on nothing, or cancelled by Escape', async () => {
    await open();
    await drag(80, 50, 150, 250);
    expect(joined()).to.eql([]);
    await hold(80, 50, 250, 50);
    await until(() => $('#one:state(dragover)'));
    await press('Escape');
    await until(() => !joined().length);
    expect($(':state(dragover)')).to.equal(null);
  });

  const REFUSALS = {
    'nc-connectstart': () =>
      canvas.addEventListener('nc-connectstart', (event) => event.preventDefault()),
    'nc-connect': () => canvas.addEventListener('nc-connect', (event) => event.preventDefault()),
    disabled: () => ($('.two').disabled = true),
    'accepts on the target': () => ($('.two').accepts = '#one'),
    'accepts on the source': () => ($('#out').accepts = '#one'),
  };
  for (const [name, refuse] of Object.entries(REFUSALS)) {
    it(`is refused by ${name}, as is moving an end`, async () => {
      await open(LINK);
      refuse();
      await drag(80, 50, 250, 200);
      await drag(235, 55, 250, 200);
      expect(joined()).to.eql([['#out', '#one']]);
      expect($('nc-connector').pointAt(1).y).to.be.closeTo(50, 0.01);
    });
  }

  it('works by touch', async () => {
    await open();
    await touch('touchStart', at(88, 54));
    await touch('touchMove', at(160, 90));
    await touch('touchMove', at(244, 55));
    await touch('touchEnd');
    await until(() => joined()[0]?.[1]);
    expect(joined()).to.eql([['#out', '#one']]);
  });

  it('works by keyboard', async () => {
    await open();
    $('#out').focus();
    for (const key of ['Enter', 'Tab']) await press(key);
    await until(() => $('#one:state(dragover)'));
    await press('Escape');
    await until(() => !joined().length);
    for (const key of ['Enter', 'Tab', 'Enter']) await press(key);
    await until(() => joined()[0]?.[1]);
    expect(joined()).to.eql([['#one', '#port-1']]);
  });
});

describe('reconnecting', () => {
  it('moves either end, and puts one back that is let go on nothing', async () => {
    await open(LINK);
    const targets = record(canvas, 'nc-connect', ({ target }) => target.localName);
    await drag(235, 55, 250, 200);
    expect(joined()).to.eql([['#out', '#port-1']]);
    await drag(95, 59, 250, 50);
    expect(joined()).to.eql([['#one', '#port-1']]);
    await drag(245, 180, 100, 250);
    expect(joined()).to.eql([['#one', '#port-1']]);
    expect(targets).to.eql(['nc-connector', 'nc-connector']);
  });

  it('takes plain shapes that its selector names, and is off by default', async () => {
    await open(`<nc-circle id="disc" x="100" y="230" radius="20"></nc-circle>${LINK}`);
    await drag(235, 50, 100, 230);
    expect(joined()).to.eql([['#out', '#one']]);
    $('nc-connector').reconnectable = 'nc-circle';
    await drag(235, 50, 100, 230);
    expect(joined()).to.eql([['#out', '#disc']]);
    Object.assign($('nc-connector'), { to: '#one', reconnectable: false });
    await drag(235, 50, 250, 200);
    expect($('nc-connector').toElement.id).to.equal('one');
  });
});
