import { withInherited } from '../../../scripts/api/inheritance.mjs';
import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import fc from 'fast-check';
import { attribute, NcShape, polylineOutline, register, types } from 'nc-elements';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, attach, create, mount, scene, takeFaults } from '../../support/scene.js';

const { modules } = withInherited(await (await fetch('/custom-elements.json')).json());
const ELEMENTS = modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName && 'requestUpdate' in customElements.get(tagName).prototype);

// For a property: an attribute's text, and the native value that it means.
// prettier-ignore
const SAMPLES = {
  x: [' 12px ', 12], rotation: ['.25turn', 90], skewX: ['100GRAD', 90], scale: ['1.5', 1.5], zIndex: ['-2', -2],
  origin: ['Center', 'center'], clip: ['circle()', 'circle()'], fill: [' RED ', 'red'], opacity: ['50%', 0.5],
  strokeDash: ['4, 2px', [4, 2]], strokeCap: [' Round ', 'round'], blend: ['MULTIPLY', 'multiply'],
  fontWeight: ['bold', 700], lineHeight: ['1.5', 1.5], width: ['1e2', 100], cornerRadius: ['1 2', [1, 2]],
};

describe('attributes and properties', () => {
  for (const [property, [text, native]] of Object.entries(SAMPLES)) {
    it(`${property} takes its text or its value, and resets`, () => {
      const name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
      const rect = create('nc-rect');
      const initial = rect[property];
      const ways = [
        [() => rect.setAttribute(name, text), () => rect.removeAttribute(name)],
        [() => (rect[property] = text), () => (rect[property] = null)],
        [() => (rect[property] = native), () => (rect[property] = undefined)],
      ];
      for (const [set, reset] of ways) {
        set();
        expect(rect[property]).to.eql(native);
        reset();
        expect(rect[property]).to.eql(initial);
      }
      rect[property] = native;
      expect(rect.getAttributeNames()).to.eql([]);
    });
  }

  it('take points as text, numbers, pairs, objects or a typed array, and keep a copy', () => {
    const source = [1, 2, 3, -4];
    const forms = [
      '1,2 3-4',
      source,
      [
        [1, 2],
        [3, -4],
      ],
      [
        { x: 1, y: 2 },
        { x: 3, y: -4 },
      ],
      new Float32Array(source),
    ];
    const polygons = forms.map((points) => create('nc-polygon', { points }));
    source.fill(0);
    for (const { points } of polygons) expect(points).to.eql([1, 2, 3, -4]);
  });

  it('read times in seconds', () => {
    expect(['300ms', '2s', 2].map(types.seconds.parse)).to.eql([0.3, 2, 2]);
  });

  it('are those that the manifest lists, and shadow nothing built in', () => {
    expect(ELEMENTS.length).to.be.at.least(15);
    for (const { tagName, attributes } of ELEMENTS) {
      const native =
        /^(hidden|role|tabindex|id|title|aria-.*|inputmode|enterkeyhint|autoc[ao][pr].*|spellcheck)$/;
      const own = (names) => names.filter((name) => !native.test(name));
      expect(own(attributes.map(({ name }) => name)), tagName).to.have.members(
        own(customElements.get(tagName).observedAttributes),
      );
      for (const { fieldName, description } of attributes.filter(
        (attribute) => attribute.fieldName,
      )) {
        expect(
          [fieldName in create(tagName), fieldName in HTMLElement.prototype, !!description],
          fieldName,
        ).to.eql([true, false, true]);
      }
    }
  });

  it('start with the defaults that the manifest gives', () => {
    for (const { tagName, attributes } of ELEMENTS) {
      const element = create(tagName);
      for (const { fieldName, default: initial } of attributes) {
        if (!fieldName || initial === 'undefined') continue;
        const value = initial === 'Infinity' ? Infinity : JSON.parse(initial.replaceAll("'", '"'));
        expect(element[fieldName], `${tagName} ${fieldName}`).to.eql(value);
      }
    }
  });

  it('give the same scene whether set before or after the tag is defined', async () => {
    const container = attach(
      '<nc-canvas width="99" height="99"><late-rect x="1" fill="blue" width="5"></late-rect></nc-canvas>',
    );
    const values = { x: 20, fill: 'red', width: '30px', height: 30, stroke: undefined };
    Object.assign($('late-rect'), values);
    customElements.define('late-rect', class extends customElements.get('nc-rect') {});
    await container.firstChild.updateComplete;
    const expected = await scene(
      '<nc-rect x="20" fill="red" width="30" height="30"></nc-rect>',
      'width="99" height="99"',
    );
    expectSamePicture(container.firstChild, pixelsOf(expected), EXACT);
    $('late-rect').x = 60;
    container.firstChild.flush();
    expect(colorAt(container.firstChild, 70, 9)).to.equal('ff0000');
  });
});

describe('faults', () => {
  it('fall back to the default, and are reported once with tag, attribute, value and expectation', async () => {
    const canvas = await scene('<nc-rect width="50" height="50" x="12pz" fill="bleu"></nc-rect>');
    const rect = $('nc-rect');
    expect(takeFaults()).to.eql([
      { element: rect, message: '<nc-rect> has x="12pz"; expected a length such as 12 or 12px' },
      {
        element: rect,
        message: '<nc-rect> has fill="bleu"; expected a colour, a gradient, url() or none',
      },
    ]);
    expect(colorAt(canvas, 1, 1)).to.have.length(6);
    for (let i = 0; i < 3; i++) {
      rect.height = NaN;
      await canvas.updateComplete;
    }
    expect([rect.height, takeFaults().length]).to.eql([0, 1]);
  });

  it('go to the console unless cancelled', async () => {
    const host = attach().attachShadow({ mode: 'open' });
    host.innerHTML = '<nc-canvas fit="snug"></nc-canvas>';
    host.firstChild.addEventListener('nc-error', (event) => event.stopPropagation());
    const [logged, original] = [[], console.error];
    console.error = (message) => logged.push(message);
    await host.firstChild.updateComplete;
    console.error = original;
    expect(logged).to.eql([
      '<nc-canvas> has fit="snug"; expected one of none, contain, cover, fill',
    ]);
  });

  it('never throw, whatever any property is given, and leave the rest drawing', async () => {
    const canvas = await scene(`<nc-group id="subjects">${ELEMENTS.filter(
      ({ tagName }) => tagName !== 'nc-canvas',
    )
      .map(({ tagName }) => `<${tagName} width="9" height="9" radius="9">text</${tagName}>`)
      .join('')}</nc-group>
      <nc-portal z-index="1e15"><nc-rect width="9" height="9" fill="lime"></nc-rect></nc-portal>`);
    const properties = [...$('#subjects').children].flatMap((element) =>
      ELEMENTS.find(({ tagName }) => tagName === element.localName)
        .attributes.filter(({ name, fieldName }) => fieldName && name !== 'src')
        .map(({ fieldName }) => [element, fieldName]),
    );
    const awkward = fc.constantFrom(
      Symbol('s'),
      1e15,
      1e-300,
      -0,
      90,
      'var(',
      'var(--a,',
      'inherit',
      'circle(',
      'blur(9999px)',
      'repeating-linear-gradient(red 0, blue 0.00001px)',
      'radial-gradient(0 0, red, blue)',
      'linear-gradient(red)',
      '0 0 1e9 red',
      Object.create(null),
    );
    const property = fc.property(
      fc.nat(properties.length - 1),
      fc.oneof(awkward, fc.anything()),
      (index, value) => {
        const [element, name] = properties[index];
        element[name] = value;
        canvas.flush();
        canvas.hitTest(30, 30);
        const color = colorAt(canvas, 4, 4);
        // The widest blur would otherwise be drawn again in most of the later runs.
        if (name === 'shadow' || name === 'filter') element[name] = null;
        return color === '00ff00';
      },
    );
    fc.assert(property, { seed: 4, numRuns: 1500 });
    await canvas.updateComplete;
    const messages = takeFaults().map(({ message }) => message);
    expect(messages.length).to.be.above(100);
    expect(
      messages.filter((message) => !/^<nc-[\w-]+> (has |could not store|leaves out)/.test(message)),
    ).to.eql([]);
  });

  it('refuse nesting past the limit, and draw what is above it', async () => {
    const canvas = await scene('<nc-rect width="9" height="9" fill="red"></nc-rect>');
    let chain = create('nc-group');
    for (let i = 0; i < 1000; i++) {
      const parent = create('nc-group');
      parent.append(chain);
      chain = parent;
    }
    canvas.append(chain);
    await canvas.updateComplete;
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-group> is nested 256 deep; what it holds is not drawn',
    ]);
    expect(colorAt(canvas, 4, 4)).to.equal('ff0000');
  });
});

describe('a shape of your own', () => {
  class Wedge extends NcShape {
    static attributes = { reach: attribute(types.size, 10) };

    outline() {
      if (this.reach === 13) throw new Error('unlucky');
      return polylineOutline([0, 0, this.reach, 0, 0, this.reach], true);
    }
  }
  register({ 'my-wedge': Wedge });

  it('needs only attributes and an outline to be drawn, picked and exported', async () => {
    const canvas = await scene('<my-wedge reach="50" fill="red"></my-wedge>');
    $('my-wedge').reach = 100;
    expect([canvas.hitTest(40, 40), canvas.hitTest(60, 60)]).to.eql([$('my-wedge'), null]);
    await canvas.updateComplete;
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('stops nothing else when it throws, and recovers', async () => {
    const canvas = await scene(
      '<my-wedge reach="13" fill="red"></my-wedge><nc-rect x="50" width="9" height="9" fill="blue"></nc-rect>',
    );
    expect(takeFaults()[0].message).to.equal('<my-wedge> could not be drawn: unlucky');
    expect(colorAt(canvas, 55, 4)).to.equal('0000ff');
    $('my-wedge').reach = 20;
    canvas.flush();
    expect(colorAt(canvas, 2, 2)).to.equal('ff0000');
  });
});
