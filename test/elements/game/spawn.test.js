import { expect } from '@open-wc/testing';
import { faultText } from '../../support/art.js';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, create, frames, mount, record, scene } from '../../support/scene.js';
import { BLUE, GREEN, objects, RED, tileset, tmx } from './maps.js';

const property = (name, value, type = 'string') =>
  `<properties><property name="${name}" type="${type}" value="${value}"/></properties>`;
const LEVEL = tmx(
  tileset('<tile id="1" type="coin"/>') +
    objects(`<object id="1" gid="2" x="16" y="32"/><object id="2" gid="2" x="48" y="32" visible="0"/>
      <object id="3" gid="1" x="80" y="32"/>
      <object id="4" name="gate" type="door" x="10" y="100" width="30" height="20" rotation="90">${property('to', '&lt;b&gt;cellar')}</object>`),
);
const COIN =
  '<template data-class="coin, gem"><nc-circle class="coin" x="8" y="-8" radius="4" fill="#00f"></nc-circle></template>';
const level = (inside) => scene(`<nc-tilemap src="${LEVEL}">${inside}</nc-tilemap>`);
const coins = () =>
  [...document.querySelectorAll('.coin')].map(({ x, y, hidden }) => [x, y, hidden]);

describe('a template in <nc-tilemap>', () => {
  it('makes elements in place of the objects of its class, by the time of load', async () => {
    const canvas = await scene('');
    canvas.innerHTML = `<nc-tilemap src="${LEVEL}">${COIN}</nc-tilemap>`;
    const map = $('nc-tilemap');
    const atLoad = record(map, 'load', coins);
    await canvas.updateComplete;
    expect(atLoad).to.eql([
      [
        [24, 24, false],
        [56, 24, true],
      ],
    ]);
    expect([colorAt(canvas, 24, 24), colorAt(canvas, 17, 17), colorAt(canvas, 88, 24)]).to.eql([
      BLUE,
      CLEAR,
      RED,
    ]);
    expect([map.objects.map(({ id }) => id), map.objectOf($('.coin')).id]).to.eql([[3, 4], 1]);
  });

  it('fills in fields and properties, as text', async () => {
    await level(`<template data-class="door"><nc-rect id="{name}" width="{width}" height="{bounds.height}" opacity="{alpha|}" data-speed="{speed|40}">
      <nc-text>To {to}</nc-text></nc-rect></template>`);
    expect($('#gate')).to.include({ x: 10, y: 100, rotation: 90, width: 30, height: 30 });
    expect([$('#gate').hasAttribute('opacity'), $('#gate').dataset.speed]).to.eql([false, '40']);
    expect([$('nc-text').textContent, $('nc-text').children.length]).to.eql(['To <b>cellar', 0]);
  });

  it('says so when an object lacks what it asks for', async () => {
    await level(
      '<template data-class="coin"><nc-circle radius="{constructor}"></nc-circle></template>',
    );
    expect(faultText()).to.equal(
      '<nc-tilemap> has a template with {constructor}, which a "coin" lacks',
    );
  });

  it('works when it comes late, and on objects that are added', async () => {
    const canvas = await level('');
    expect(colorAt(canvas, 17, 17)).to.equal(GREEN);
    $('nc-tilemap').insertAdjacentHTML('beforeend', COIN);
    await frames();
    $('nc-tilemap').addObject(2, 100, 100);
    await frames();
    expect(coins().map(([x]) => x)).to.eql([24, 56, 108]);
  });

  it('makes each once: through a move, and through toHTML()', async () => {
    const canvas = await level(COIN);
    const map = $('nc-tilemap');
    $('.coin').x = 150;
    map.remove();
    await frames();
    canvas.append(map);
    await canvas.updateComplete;
    expect(coins()).to.have.length(2);
    const copy = await mount(canvas.toHTML().replace('</nc-tilemap>', `${COIN}$&`));
    expect(copy.querySelectorAll('nc-circle')).to.have.length(2);
    expectSamePicture(copy, pixelsOf(canvas), EXACT);
  });

  it('takes its elements away with their map, and leaves other children', async () => {
    const canvas = await level(COIN);
    const map = $('nc-tilemap');
    const own = map.appendChild(create('nc-rect'));
    map.src = tmx(objects('<object id="1" type="gem" x="1" y="9"/>'));
    await canvas.updateComplete;
    expect([coins(), own.isConnected]).to.eql([[[9, 1, false]], true]);
  });
});
