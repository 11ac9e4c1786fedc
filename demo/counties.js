import 'nc-elements';
import { feature, mesh } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-albers-10m.json?url';

const SIZE_CLASSES = 6;

const canvas = document.querySelector('nc-canvas');
const map = document.querySelector('#counties');
const tip = document.querySelector('#tip');
const readout = document.querySelector('#readout');
const retry = document.querySelector('#retry');

/** Resolves once the data has come, however many tries that takes. */
async function loadAtlas() {
  try {
    const response = await fetch(atlasUrl, { signal: AbortSignal.timeout(60_000) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.json();
  } catch (error) {
    readout.textContent = `The map could not be loaded: ${error.message}`;
    retry.hidden = false;
    await new Promise((resolve) => retry.addEventListener('click', resolve, { once: true }));
    retry.hidden = true;
    readout.textContent = 'Loading…';
    return loadAtlas();
  }
}
const atlas = await loadAtlas();

const ringsOf = ({ type, coordinates }) => (type === 'Polygon' ? coordinates : coordinates.flat());
const toPathData = (lines, end = '') => lines.map((line) => `M${line.join(' ')}${end}`).join('');

/** The shoelace formula. The projection keeps areas, except in the Alaska and Hawaii insets. */
function areaOf(rings) {
  let twice = 0;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      twice += ring[i - 1][0] * ring[i][1] - ring[i][0] * ring[i - 1][1];
    }
  }
  return Math.abs(twice / 2);
}

const stateNames = new Map(
  atlas.objects.states.geometries.map(({ id, properties }) => [id, properties.name]),
);
const counties = feature(atlas, atlas.objects.counties)
  .features.map(({ id, properties, geometry }) => {
    const rings = ringsOf(geometry);
    return {
      name: properties.name,
      state: stateNames.get(id.slice(0, 2)),
      rings,
      area: areaOf(rings),
    };
  })
  .sort((a, b) => a.area - b.area);

counties.forEach(({ name, state, rings }, rank) => {
  const path = document.createElement('nc-path');
  path.d = toPathData(rings, 'Z');
  path.className = `size-${Math.floor((rank / counties.length) * SIZE_CLASSES)}`;
  Object.assign(path.dataset, { name, state });
  map.append(path);
});
const borders = mesh(atlas, atlas.objects.states, (a, b) => a !== b);
document.querySelector('#borders').d = toPathData(borders.coordinates);

function pickState(state) {
  for (const path of map.children) path.classList.toggle('picked', path.dataset.state === state);
  const count = state ? map.querySelectorAll('.picked').length : counties.length;
  readout.textContent = `${state ?? 'United States'}: ${count.toLocaleString('en')} counties`;
}

const [plate, label] = tip.children;
function showTip({ type, pointerType, target, canvasX, canvasY }) {
  // A finger would cover it, so it gets a name by a tap.
  if (pointerType === 'touch' && type !== 'click') return;
  label.textContent = `${target.dataset.name}, ${target.dataset.state}`;
  plate.width = label.getBBox().width + 2 * label.x;
  // It keeps its size when the canvas is shrunk to fit the page.
  const px = canvas.width / canvas.clientWidth;
  tip.x = Math.round(Math.min(canvasX + 14 * px, canvas.width - (plate.width + 8) * px));
  tip.y = Math.round(Math.max(canvasY - 38 * px, 8));
  tip.hidden = false;
}
for (const type of ['pointerover', 'pointermove', 'click']) map.addEventListener(type, showTip);
map.addEventListener('pointerleave', () => (tip.hidden = true));
canvas.addEventListener('click', ({ target }) => {
  pickState(target.classList.contains('picked') ? undefined : target.dataset.state);
});

// Lines grow with the root of the zoom, in steps, since each change of them restyles every county.
function fitLines(zoom) {
  const thinning = Math.SQRT2 ** Math.round(Math.log2(zoom));
  map.strokeWidth = 0.25 / thinning;
  document.querySelector('#borders').strokeWidth = 1.2 / thinning;
}
canvas.addEventListener('nc-view', ({ detail }) => fitLines(detail.zoom));
fitLines(1);
pickState();
