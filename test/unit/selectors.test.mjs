import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inPixels, isExpression } from '../../src/core/style/lengths.ts';
import { withoutPointerStates, withPointerStates } from '../../src/core/style/pointer-rules.ts';
import { featuresOf } from '../../src/core/style/selector-features.ts';

describe('the features of a selector', () => {
  // Each row: a selector, the keys of its subject, and what that or its ancestors must have.
  const KEYS = [
    ['nc-rect.bar#one', ['#one'], ['nc-rect', '.bar']],
    ['.a > .b + .c', ['.c'], ['.a', '.c']],
    ['.md\\:x.\\32 xl', ['.md:x'], ['.md:x', '.2xl']],
    ['[data-k="a ] .b"]', ['[data-k'], []],
    [':is(.a, b):not(.c)', ['.a', 'b'], []],
    [':is(.on):is(:where(.group):hover *)', ['.on'], ['.on', '.group']],
    ['.table > :not(caption) > *', [], ['.table']],
    [':root', ['html'], []],
    ['svg|a', ['a'], ['a']],
  ];
  for (const [selector, keys, required] of KEYS) {
    it(`has the keys of ${selector}`, () => {
      const found = featuresOf(selector);
      assert.deepEqual([found.keys, found.required], [keys, required]);
    });
  }

  const REACHES = [
    ['.a.b', '.a', 'self'],
    ['.a > b', '.a', 'descendants'],
    ['.a ~ b c', '.a', 'siblings'],
    ['b:has(.a)', '.a', 'anywhere'],
    ['b:not(.a) c', '.a', 'descendants'],
    [':nth-child(2n of .a)', '.a', 'siblings'],
    ['b:first-child', 'children', 'descendants'],
    ['.n:state(hover) b', ':state(hover)', 'descendants'],
    ['b:focus-within', ':focus', 'self'],
    ['b:disabled', '[disabled', 'descendants'],
    ['x.a::part(p)', '.a', 'descendants'],
  ];
  for (const [selector, feature, reach] of REACHES) {
    it(`${feature} reaches ${reach} in ${selector}`, () => {
      const found = featuresOf(selector).dependencies.filter((one) => one.feature === feature);
      assert.deepEqual(
        found.map((one) => one.reach),
        [reach],
      );
    });
  }

  it('passes over pseudo-elements, but not parts', () => {
    assert.equal(featuresOf('a::before'), undefined);
    assert.equal(featuresOf('a::part(b)').crossesRoots, true);
  });
});

describe('pointer states in a selector', () => {
  it('are added once, can be taken out, and leave names and strings alone', () => {
    const selector = '.x\\:hover[a=":active"]:hover :not(:active)';
    const widened = withPointerStates(selector);
    assert.equal(widened.match(/:state\((?:hover|active)\)/g).length, 2);
    assert.ok(widened.startsWith('.x\\:hover[a=":active"]:is('));
    assert.equal(withPointerStates(widened), widened);
    assert.equal(withoutPointerStates(widened), selector);
  });
});

describe('lengths in text', () => {
  const px = (text) => inPixels(text, (unit) => ({ rem: 16, em: 10 })[unit]);

  it('come out in px, with their math done unless it needs a box', () => {
    assert.equal(px('-1.5rem calc(2em + 1px) 1fr'), '-24px 21px 1fr');
    assert.equal(px('min(50%, 2em)'), 'min(50%, 20px)');
    assert.equal(px('calc(2 * 3)'), '6');
    assert.equal(px('1em "2em sans"'), '10px "2em sans"');
  });

  it('are told from plain values', () => {
    assert.deepEqual(['1rem', 'var(--a)', '12px', '50%', 3].map(isExpression), [
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});
