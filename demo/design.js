import { importSVG } from 'nc-elements';
import { autosave, replaceAll, stamp } from './document.js';

const $ = (selector) => document.querySelector(selector);
const [design, camera, page] = [$('nc-transformer'), $('nc-camera'), $('#page')];
const report = (message) => ($('#saved').textContent = message);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** The longest side of a picture that has just been added. */
const PICTURE_SIDE = 240;
const MIDDLE = { x: page.width / 2, y: page.height / 2 };

function add(tag, properties) {
  const element = create(tag, { fill: $('#color').value, ...properties });
  design.insert(element);
  return element;
}

async function drawingOf(file, { x, y }) {
  const { element, skipped, width, height } = await importSVG(file);
  const scale = PICTURE_SIDE / Math.max(width, height);
  Object.assign(element, { x: x - (scale * width) / 2, y: y - (scale * height) / 2, scale });
  const leftOut = skipped.map(({ name, reason }) => `${name}: ${reason}`).join('; ');
  return { element, note: leftOut && `Left out of ${file.name}: ${leftOut}` };
}

async function photoOf(file, { x, y }) {
  const natural = await createImageBitmap(file);
  const scale = PICTURE_SIDE / Math.max(natural.width, natural.height);
  const [width, height] = [scale * natural.width, scale * natural.height];
  const place = { x: x - width / 2, y: y - height / 2, width, height };
  return { element: create('nc-image', { source: file, ...place }) };
}

async function addPictures(files, at) {
  for (const file of files) {
    try {
      const read = file.type === 'image/svg+xml' ? drawingOf : photoOf;
      const { element, note } = await read(file, at);
      design.insert(element);
      $('#note').textContent = note ?? '';
    } catch (error) {
      $('#note').textContent = `Could not open ${file.name}: ${error.message}`;
    }
  }
}

/** Colours all that is selected, and the shapes inside it, as one edit. */
function recolour(color) {
  const shapes = design.selected.flatMap((one) => [one, ...one.querySelectorAll('*')]);
  const paints = shapes
    .filter((shape) => 'fill' in shape)
    .map((shape) => [shape, shape.fill === 'none' ? 'stroke' : 'fill'])
    .map(([shape, name]) => ({ shape, name, before: shape[name] || undefined }));
  if (!paints.length) return;
  const redo = () => paints.forEach(({ shape, name }) => (shape[name] = color));
  redo();
  design.record({
    redo,
    undo: () => paints.forEach(({ shape, name, before }) => (shape[name] = before)),
  });
}

function download(name, blob) {
  const href = URL.createObjectURL(blob);
  create('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

const AREA = { region: { x: 0, y: 0, width: page.width, height: page.height }, background: '#fff' };

function toggle(button) {
  const pressed = button.ariaPressed !== 'true';
  button.ariaPressed = pressed;
  return pressed;
}

const ACTIONS = {
  box: () => add('nc-rect', { x: MIDDLE.x - 70, y: MIDDLE.y - 45, width: 140, height: 90 }),
  oval: () => add('nc-ellipse', { ...MIDDLE, radiusX: 70, radiusY: 45 }),
  text: () =>
    add('nc-rich-text', { ...MIDDLE, editable: true, fontSize: 28, value: 'Text' }).edit(),
  pen: (button) => ($('#paper').hidden = !toggle(button)),
  picture: () => $('#file').click(),
  crop: (button) => (design.cropImages = toggle(button)),
  remove: () => design.deleteSelection(),
  undo: () => design.undo(),
  redo: () => design.redo(),
  reset: () => replaceAll(design, stamp('example').children),
  png: async () => download('design.png', await design.toBlob({ ...AREA, scale: 2 })),
  svg: async () =>
    download('design.svg', new Blob([await design.toSVG(AREA)], { type: 'image/svg+xml' })),
};

function refresh() {
  const { selected, canUndo, canRedo } = design;
  const [first] = selected;
  const enabled = {
    arrange: first,
    remove: first,
    crop: first?.matches('nc-image'),
    undo: canUndo,
    redo: canRedo,
  };
  for (const id in enabled) $(`#${id}`).disabled = !enabled[id];
  if (/^#\w{6}$/.test(first?.fill)) $('#color').value = first.fill;
}

$('.toolbar').addEventListener('click', ({ target }) => {
  if (!ACTIONS[target.id]) return;
  // So that Delete, the arrows and undo go on working.
  design.focus({ preventScroll: true });
  ACTIONS[target.id](target);
});
$('#color').addEventListener('change', ({ target }) => recolour(target.value));
$('#arrange').addEventListener('change', ({ target }) => {
  const [command, argument] = target.value.split(' ');
  target.value = '';
  design[command](argument);
});

$('#file').addEventListener('change', async ({ target }) => {
  await addPictures([...target.files], MIDDLE);
  target.value = '';
});
$('nc-canvas').addEventListener('dragover', (event) => event.preventDefault());
$('nc-canvas').addEventListener('drop', (event) => {
  event.preventDefault();
  addPictures([...event.dataTransfer.files], { x: event.sceneX, y: event.sceneY });
});

// While the pen is chosen, a clear sheet over the design takes the pointer.
let stroke;
$('#paper').addEventListener('pointerdown', (event) => {
  event.preventDefault();
  if (stroke) return;
  event.target.setPointerCapture(event.pointerId);
  stroke = design.appendChild(create('nc-ink', { fill: $('#color').value }));
  stroke.trace(event);
});
$('#paper').addEventListener('pointermove', (event) => event.isPrimary && stroke?.trace(event));
$('#paper').addEventListener('lostpointercapture', () => {
  design.insert(stroke);
  design.selected = [];
  stroke = undefined;
  refresh();
});

for (const type of ['nc-select', 'change']) design.addEventListener(type, refresh);
$('nc-canvas').addEventListener(
  'nc-error',
  ({ detail }) => ($('#note').textContent = detail.message),
);
camera.fitTo(page);
if (!(await autosave(design, 'design', report))) design.append(stamp('example'));
refresh();
