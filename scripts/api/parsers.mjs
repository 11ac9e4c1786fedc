// Adds to the manifest what only the running code knows: what each attribute's parser takes.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { camelCase } from './catalogue.mjs';

const BUNDLE = '.cache/parsers.mjs';
const SUFFIXES = ['px', 'deg', 'rad', 'grad', 'turn', 's', 'ms', '%'];

/** Native values that a setter may take beside its declared type, and samples that show it. */
const SAMPLES = {
  number: [1, 3],
  boolean: [true],
  'ArrayLike<number>': [[1], [1, 2], [1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  'ArrayLike<Point | readonly number[]>': [[{ x: 1, y: 2 }, [3, 4]]],
  'readonly string[]': [['red', '#fff'], ['#fff']],
  'readonly (string | TextSpan)[]': [[{ text: 'a' }]],
};

/** The first of these that a description names is the attribute's unit. */
const UNITS = ['px a second', 'px', 'degrees', 'seconds'];

async function loadSource() {
  const contents = `export * from './elements/index.ts';
    export * from './elements/widgets/index.ts';
    export { attributesOf } from './elements/base/attribute.ts';
    export { INITIAL_STYLE } from './src/core/values/style.ts';`;
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile: BUNDLE,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    packages: 'external',
  });
  return import(pathToFileURL(resolve(BUNDLE)));
}

function probe(type, declared) {
  const parse = (value) => {
    try {
      return type.parse(value);
    } catch {
      // A parser may refuse by throwing the reason.
    }
  };
  const takes = (value) => parse(value) !== undefined;
  // The message for a bad value names the keywords, among other words.
  const words = [...new Set(type.expected.replace(/such as.*/, '').match(/[a-z][\w-]*/g))];
  const isFlag = declared === 'boolean';
  const keywords = takes('any-word') && !isFlag ? [] : words.filter((word) => takes(word));
  const isNumeric = /^(?:number|Extent|Sides|NumberRange)\b/.test(declared);
  const takesAll = takes({ toString: () => 'a' }) && takes([{}]) && takes(NaN);
  return {
    accepts: type.expected,
    keywords: isFlag ? keywords.filter((word) => String(parse(word)) === word) : keywords,
    suffixes: isNumeric ? SUFFIXES.filter((suffix) => takes(`1${suffix}`)) : [],
    natives: Object.keys(SAMPLES).filter((name) => !takesAll && SAMPLES[name].some(takes)),
  };
}

function literal(value) {
  if (value === '' || value === undefined) return undefined;
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

export async function addParsedFacts({ modules }) {
  const source = await loadSource();
  const initial = (name) => source.INITIAL_STYLE[camelCase(name)];
  for (const doc of modules.flatMap(({ declarations }) => declarations)) {
    if (!doc.tagName) continue;
    const table = source.attributesOf(source[doc.name]);
    const themed = new Set(doc.cssProperties?.map(({ name }) => name.slice('--nc-'.length)));
    doc.attributes = doc.attributes?.map((attribute) => {
      const { name, description } = attribute;
      const declared = attribute.type.text.replace(/\s+/g, ' ').replace(/^\| /, '');
      const type = table.get(name)?.type;
      const followsPage = /follows the page/.test(description);
      const inherited = themed.has(name) && !followsPage ? literal(initial(name)) : undefined;
      const facts = Object.entries(type ? probe(type, declared) : {});
      return {
        ...attribute,
        type: { text: declared },
        default: attribute.default ?? inherited ?? (declared === 'boolean' ? 'false' : 'undefined'),
        unit: UNITS.find((unit) => new RegExp(`\\b${unit}\\b`, 'i').test(description)),
        ...Object.fromEntries(facts.filter(([, fact]) => fact.length)),
      };
    });
    doc.cssProperties = doc.cssProperties?.map((property) => {
      const name = property.name.slice('--nc-'.length);
      const attribute = doc.attributes.find((other) => other.name === name);
      const value = attribute?.default.replaceAll("'", '') ?? initial(name);
      const css = { undefined: 'unset', '[]': 'none' }[value] ?? value;
      return { ...property, default: property.default ?? css, unit: attribute?.unit };
    });
  }
}
