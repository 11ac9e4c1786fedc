import { importSVG, tween } from 'nc-elements';
import { autosave, replaceAll, stamp } from './document.js';
import { arrowOf, earlierBoard, exampleBoard, isNoteText, manageNotes, noteOf } from './notes.js';

const $ = (selector) => document.querySelector(selector);
const [design, camera, page] = [$('nc-transformer'), $('nc-camera'), $('#page')];
const report = (message) => ($('#saved').textContent = message);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** The longest side of a picture that has just been added. */
const PICTURE_SIDE = 240;

/** A poster has a page, which is what is shown and exported. A whiteboard has no edges. */
const sheet = new URLSearchParams(location.search).has('whiteboard')
  ? {
      name: 'whiteboard',
      key: 'whiteboard',
      extent: design,
      example: exampleBoard,
      area: { padding: 24 },
    }
  : {
      name: 'poster',
      key: 'design',
      extent: page,
      example: () => stamp('poster-example').children,
      area: { region: { x: 0, y: 0, width: page.width, height: page.height } },
    };

/** A point this far from the middle of the view. */
const middle = (dx = 0, dy = 0) => ({ x: Math.round(camera.x + dx), y: Math.round(camera.y + dy) });

function add(tag, properties) {
  const element = create(tag, { fill: $('#color').value, ...properties });
  design.insert(element);
  return element;
}

function addNote() {
  const note = noteOf('New note', middle(-85, -55));
  design.insert(note);
  note.firstElementChild.edit();
}

async function drawingOf(file, { x, y }) {
  const { element, skipped, width, height } = await importSVG(file);
  const scale = PICTURE_SIDE / Math.max(width, height);
  Object.assign(element, { x: x - (scale * width) / 2, y: y - (scale * height) / 2, scale });
  const leftOut = skipped.map(({ name, reason }) => `${name}: ${reason}`).join('; ');
  return { element, problem: leftOut && `Left out of ${file.name}: ${leftOut}` };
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
      const { element, problem } = await read(file, at);
      design.insert(element);
      $('#problem').textContent = problem ?? '';
    } catch (error) {
      $('#problem').textContent = `Could not open ${file.name}: ${error.message}`;
    }
  }
}

/** Colours all that is selected, and the shapes inside it, as one edit. */
function recolour(color) {
  const shapes = design.selected.flatMap((one) => [one, ...one.querySelectorAll('*')]);
  const paints = shapes
    .filter((shape) => 'fill' in shape && !isNoteText(shape))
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

const EXPORT = { ...sheet.area, background: '#fff' };

function toggle(button) {
  const pressed = button.ariaPressed !== 'true';
  button.ariaPressed = pressed;
  return pressed;
}

const ACTIONS = {
  box: () => add('nc-rect', { ...middle(-70, -45), width: 140, height: 90 }),
  oval: () => add('nc-ellipse', { ...middle(), radiusX: 70, radiusY: 45 }),
  arrow: () => design.insert(arrowOf({ ...middle(), fill: $('#color').value })),
  note: addNote,
  text: () =>
    add('nc-rich-text', { ...middle(), editable: true, fontSize: 28, value: 'Text' }).edit(),
  pen: (button) => ($('#paper').hidden = !toggle(button)),
  picture: () => $('#file').click(),
  crop: (button) => (design.cropImages = toggle(button)),
  remove: () => design.deleteSelection(),
  undo: () => design.undo(),
  redo: () => design.redo(),
  fit: () => tween(camera, camera.viewOf(sheet.extent), { duration: 0.4 }),
  reset: () => replaceAll(design, sheet.example()),
  png: async () => download(`${sheet.name}.png`, await design.toBlob({ ...EXPORT, scale: 2 })),
  svg: async () =>
    download(
      `${sheet.name}.svg`,
      new Blob([await design.toSVG(EXPORT)], { type: 'image/svg+xml' }),
    ),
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
    png: design.children.length,
    svg: design.children.length,
  };
  for (const id in enabled) $(`#${id}`).disabled = !enabled[id];
  if (/^#\w{6}$/.test(first?.fill)) $('#color').value = first.fill;
}

$('.editor').addEventListener('click', ({ target }) => {
  if (!target.matches('button')) return;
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
  await addPictures([...target.files], middle());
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
  ({ detail }) => ($('#problem').textContent = detail.message),
);
$(`#${sheet.name}`).ariaCurrent = 'page';
page.hidden = sheet.extent !== page;
$('nc-grid-background').hidden = !page.hidden;
manageNotes(design);
if (!(await autosave(design, sheet.key, report)))
  design.append(...((page.hidden && earlierBoard()) || sheet.example()));
camera.fitTo(sheet.extent);
// It is easy to lose one's place on a board with no edges.
if (page.hidden) camera.remember = 'whiteboard';
refresh();
