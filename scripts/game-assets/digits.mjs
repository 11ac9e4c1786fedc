// A bitmap font of digits, as a BMFont file and its page.
import { fromRows, sheet } from './picture.mjs';
import { INK } from './sprites.mjs';

const [WIDTH, HEIGHT] = [3, 5];
const ROWS = [
  '### .#. ### ### #.# ### ### ### ### ###',
  '#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#',
  '#.# .#. ### .## ### ### ### .#. ### ###',
  '#.# .#. #.. ..# ..# ..# #.# .#. #.# ..#',
  '### ### ### ### ..# ### ### .#. ### ###',
];

const glyphs = Array.from(
  '0123456789',
  (digit, i) =>
    `char id=${digit.charCodeAt()} x=${i * (WIDTH + 1)} y=0 width=${WIDTH} height=${HEIGHT} xoffset=0 yoffset=0 xadvance=${WIDTH + 1} page=0`,
);

export const DIGITS = {
  'digits.png': sheet([fromRows(ROWS, { '#': INK })], ROWS[0].length, HEIGHT),
  'digits.fnt': [
    `info size=${HEIGHT}`,
    `common lineHeight=${HEIGHT + 1} base=${HEIGHT}`,
    'page id=0 file="digits.png"',
    ...glyphs,
    '',
  ].join('\n'),
};
