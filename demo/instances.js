import 'nc-elements';

const COUNT = 200_000;
const RADIUS = 1000;
const ARMS = 3;
const LIT = 5;

const stars = document.querySelector('nc-instances');
const readout = document.querySelector('#readout');

const bell = () => Math.random() + Math.random() + Math.random() - 1.5;
const [x, y, width] = [0, 1, 2].map(() => new Float32Array(COUNT));
const [fill, shape] = [0, 1].map(() => new Uint8Array(COUNT));

for (let i = 0; i < COUNT; i++) {
  const out = Math.random() ** 1.3;
  const inArm = Math.random() < 0.75 * Math.min(1, 5 * out);
  const arm = ((i % ARMS) / ARMS) * 2 * Math.PI + 3 * Math.log1p(5 * out);
  const angle = inArm ? arm + 0.45 * bell() : Math.random() * 2 * Math.PI;
  const [along, across] = [Math.cos(angle), Math.sin(angle)].map(
    (part) => part * out * RADIUS + 70 * bell(),
  );
  x[i] = along + 0.25 * across;
  y[i] = 0.56 * across - 0.14 * along;
  width[i] = 1.1 + 2.4 * Math.random() ** 14;
  const young = inArm && Math.random() < 2.2 * out;
  fill[i] = young ? (Math.random() < 0.06 ? 4 : 2 + (i & 1)) : i & 1;
  // At the size of a pixel, a square looks the same as a circle and is far quicker.
  shape[i] = width[i] > 1.8 ? 1 : 0;
}
const radius = width.map((side) => side / 2);
stars.items = { x, y, width, height: width, radius, fill, shape };

function describe({ index }) {
  if (index < 0) return;
  const distance = Math.round(Math.hypot(x[index], y[index]) * 50);
  readout.value = `Star ${index.toLocaleString('en')} is ${distance.toLocaleString('en')} light years from the centre.`;
}
for (const type of ['pointermove', 'click']) stars.addEventListener(type, describe);

stars.addEventListener('click', ({ index }) => {
  if (index < 0) return;
  fill[index] = LIT;
  shape[index] = 1;
  radius[index] = Math.max(9, 4 / stars.parentElement.zoom);
  stars.refresh(index);
});
