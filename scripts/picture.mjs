// Draws the README's picture, with the kit. Run it after a build.
import { launchBrowser } from './browser.mjs';

const bars = [34, 52, 44, 70, 62, 92, 80].map(
  (height, i) =>
    `<nc-rect x="${24 + i * 28}" y="${156 - height}" width="18" height="${height}" corner-radius="5"
      fill="linear-gradient(#7f9cff, #6e56cf)"></nc-rect>`,
);

const SCENE = `<nc-canvas width="860" height="220" background="linear-gradient(100deg, #14173a, #3b2a6b)"
  style="color-scheme: dark; color: #e8eaf2; font: 14px system-ui">
  <nc-group x="12" y="20">
    <nc-text x="24" y="16" font-weight="600">Orders this week</nc-text>${bars.join('')}
  </nc-group>
  <nc-star x="310" y="78" radius="44" rotation="12" fill="linear-gradient(#ffe27a, #ffb224)"></nc-star>
  <nc-heart x="282" y="132" width="56" height="50" fill="#ff6b8b"></nc-heart>
  <nc-space x="360" width="250" height="220" yaw="30" pitch="22">
    <nc-cube x="-48" size="84" fill="#2ed3b7"></nc-cube>
    <nc-sphere x="62" y="4" z="30" radius="42" fill="#ff8a5c" shine="0.6" segments="96" rings="48"></nc-sphere>
  </nc-space>
  <nc-panel x="620" y="20" width="216" height="180">
    <nc-input value="Hello" aria-label="Greeting"></nc-input>
    <nc-switch checked>Accessible</nc-switch>
    <nc-slider value="65" aria-label="Volume"></nc-slider>
    <nc-button variant="primary">Save</nc-button>
  </nc-panel>
</nc-canvas>`;

const browser = await launchBrowser();
const page = await browser.newPage();
await page.setViewport({ width: 900, height: 300, deviceScaleFactor: 1.5 });
await page.setContent(SCENE);
await page.addScriptTag({ path: 'dist/nc-elements.iife.js' });
const canvas = await page.$('nc-canvas');
await canvas.evaluate(({ updateComplete }) => updateComplete);
await canvas.screenshot({ path: 'docs/picture.png' });
await browser.close();
