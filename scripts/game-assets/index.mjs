// Writes the art, the maps and the sounds of the gallery's games: node scripts/game-assets/index.mjs
import { mkdirSync, writeFileSync } from 'node:fs';
import { DIGITS } from './digits.mjs';
import { GARDEN } from './garden.mjs';
import { HILLS } from './hills.mjs';
import { ISLAND } from './island.mjs';
import { SOUNDS } from './sounds.mjs';
import { SPRITES } from './sprites.mjs';

const folder = new URL('../../demo/assets/game/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries({
  ...SPRITES,
  ...DIGITS,
  ...ISLAND,
  ...HILLS,
  ...GARDEN,
  ...SOUNDS,
})) {
  writeFileSync(new URL(name, folder), content);
}
