import 'nc-elements';

const $ = (selector) => document.querySelector(selector);
const space = $('nc-space');
const view = { yaw: space.getAttribute('yaw'), pitch: space.getAttribute('pitch'), zoom: 1 };

$('#turn').addEventListener('input', ({ target }) => ($('#table').rotationY = target.value));
$('#reset').addEventListener('click', () => Object.assign(space, view));
$('#flat').addEventListener('change', ({ target }) => {
  space.projection = target.checked ? 'orthographic' : 'perspective';
});
$('#wire').addEventListener('change', ({ target }) => {
  for (const solid of $('#table').children) solid.wireframe = target.checked;
});

function describe({ target, face }) {
  $('#readout').textContent = face
    ? `${target.localName}: face ${face.index} (${face.name || 'flat'}), ${Math.round(face.area)} px²`
    : 'Point at a solid';
}
for (const type of ['pointermove', 'pointerdown']) space.addEventListener(type, describe);

// Outside a space, a solid is one more shape in a 2D scene.
for (const canvas of document.querySelectorAll('.tiles nc-canvas')) {
  canvas.addEventListener('pointermove', ({ movementX }) => {
    canvas.firstElementChild.rotationY += 2 * movementX;
  });
}

// On a phone the panel stands under the table and nearer, where its controls are large enough to tap.
const narrow = matchMedia('(width < 700px)');
const NARROW = {
  'nc-canvas': { width: 360, height: 580 },
  '#table': { x: 0, y: -190, scale: 0.62 },
  'nc-plane': { x: -22, y: 110, z: -60, width: 260, scale: 1.15, rotationX: 18, rotationY: 14 },
  '#wire': { height: 30 },
  '#flat': { height: 30 },
  '#readout': { y: 556 },
};
function arrange() {
  for (const [selector, values] of Object.entries(NARROW)) {
    const element = $(selector);
    for (const name in values) {
      const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
      element[name] = narrow.matches ? values[name] : element.getAttribute(attribute);
    }
  }
}
narrow.addEventListener('change', arrange);
arrange();
