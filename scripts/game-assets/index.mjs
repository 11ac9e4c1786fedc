// Writes the art, the map and the sounds of demo/game.html: node scripts/game-assets/index.mjs
import { mkdirSync, writeFileSync } from 'node:fs';
import { ISLAND } from './island.mjs';
import { SOUNDS } from './sounds.mjs';
import { SPRITES } from './sprites.mjs';

const folder = new URL('../../demo/assets/game/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries({ ...SPRITES, ...ISLAND, ...SOUNDS })) {
  writeFileSync(new URL(name, folder), content);
}
