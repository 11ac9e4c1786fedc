// Every attribute of every tag, set in each way that a framework sets one.
import { withInherited } from '../../../scripts/api/inheritance.mjs';
import { expect } from '@open-wc/testing';
import 'nc-elements/widgets';
import { tagsOf } from '../../../scripts/api/catalogue.mjs';
import { $, attach, create, scene } from '../../support/scene.js';

// A `title` is the browser's own, and a cursor and a tooltip set their own `pointer-events`.
const APART = /^(?:.* title|nc-(?:cursor|tooltip) pointer-events)$/;

const TAGS = tagsOf(withInherited(await (await fetch('/custom-elements.json')).json())).map(
  ({ tagName, attributes }) => ({
    tagName,
    attributes: attributes.filter(({ name }) => !APART.test(`${tagName} ${name}`)),
  }),
);

// prettier-ignore
const TEXTS = [
  '2', '0.25', '4', '1 2', '1 2 3', '1 2 3 4', '1 2 3 4 5 6 7 8 9', '#ff0000', 'circle()', 'M0 0h9', 'a',
  '2026-03-08', 'en-GB', 'Europe/Oslo', 'blur(2px)', 'bold 16px serif', 'multiply', 'italic', 'pointer',
  'x: 2', 'linear', 'number', '{"frames":{}}', '[{"title":"a","start":"2026-03-08"}]', '', 'false', 'rotate(9)',
];

/** These hold what no text can, or only what their children or map allow. */
const UNSAMPLED =
  /^nc-(?:draw render|image source|instances items|table rows|tilemap edits|(?:select|radio-group|content) value|select values|transformer selected)$/;

/** An element that is not upgraded until it joins the page. */
const undefinedTag = (tag) => document.implementation.createHTMLDocument().createElement(tag);

describe('binding', () => {
  for (const { tagName, attributes } of TAGS) {
    it(`gives <${tagName}> the same values from text and from native values, early or late`, () => {
      const page = attach();
      const differences = [];
      for (const { name, fieldName = name, keywords = [] } of attributes) {
        // Sounds, files and dialogs act at once when they are in a page, so each leaves at once.
        const outcome = (make, bind) => {
          const element = make(tagName);
          element.id = 'bound';
          bind(element);
          if (!element.matches(':defined')) page.appendChild(element).remove();
          return element[fieldName];
        };
        const fromAttribute = (text) => outcome(create, (one) => one.setAttribute(name, text));
        const show = (value) => JSON.stringify(value?.runs?.() ?? value);
        const initial = outcome(create, () => {});
        const text = [...keywords, ...TEXTS].find(
          (one) => show(fromAttribute(one)) !== show(initial),
        );
        if (text === undefined) {
          if (!UNSAMPLED.test(`${tagName} ${name}`)) differences.push(`${name} took no sample`);
          continue;
        }
        const native = fromAttribute(text);
        const set =
          (...values) =>
          (one) =>
            values.forEach((value) => (one[fieldName] = value));
        const ways = {
          attribute: [native, (one) => one.setAttribute(name, text)],
          text: [native, set(text)],
          native: [native, set(native)],
          undefined: [initial, set(native, undefined)],
        };
        for (const [way, [expected, bind]] of Object.entries(ways)) {
          for (const make of [create, undefinedTag]) {
            const actual = show(outcome(make, bind));
            if (actual !== show(expected))
              differences.push(
                `${name} as ${way} by ${make.name}: ${actual}, not ${show(expected)}`,
              );
          }
        }
      }
      expect(differences).to.eql([]);
    });
  }

  it('finds the defaults that the manifest gives', () => {
    const differences = TAGS.flatMap(({ tagName, attributes }) =>
      attributes
        .filter((attribute) => attribute.default !== 'undefined')
        .map(({ name, fieldName = name, default: text }) => ({
          name: `${tagName} ${name}`,
          documented: text.replace(/[[\]' ]/g, ''),
          actual: String(create(tagName)[fieldName]).replaceAll(' ', ''),
        }))
        .filter(({ documented, actual }) => documented !== actual),
    );
    expect(differences).to.eql([]);
  });

  it('resets a property on removeAttribute, under either name', () => {
    const rect = create('nc-rect', { opacity: 0, strokeWidth: 0, scaleX: 0 });
    for (const name of ['opacity', 'strokeWidth', 'scale-x']) rect.removeAttribute(name);
    expect([rect.opacity, rect.strokeWidth, rect.scaleX]).to.eql([1, 1, 1]);
  });

  it('reads "false" as off, except where a form reads the attribute', () => {
    const { children } = attach(`<nc-layer y-sort="false" drag="false"></nc-layer>
      <nc-button disabled="false"></nc-button>`);
    expect([children[0].ySort, children[0].drag, children[1].disabled]).to.eql([
      false,
      false,
      true,
    ]);
  });

  it('draws nothing again for an equal array, and does for another', async () => {
    const canvas = await scene('<nc-polygon points="0 0 9 0 0 9"></nc-polygon>');
    const framesFor = (points) => {
      const before = canvas.stats.frames;
      $('nc-polygon').points = points;
      canvas.flush();
      return canvas.stats.frames - before;
    };
    expect([framesFor([0, 0, 9, 0, 0, 9]), framesFor([0, 0, 9, 0, 0, 8])]).to.eql([0, 1]);
  });

  it('takes a number for text, and follows a span that is hidden and shown', async () => {
    const canvas = await scene('<nc-text>a<span>b</span></nc-text>');
    $('nc-text').tooltip = 2026;
    $('nc-text span').hidden = true;
    await canvas.updateComplete;
    expect([$('nc-text').tooltip, $('nc-text').lines]).to.eql(['2026', ['a']]);
  });
});
