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

space.addEventListener('pointermove', ({ target, face }) => {
  $('#readout').textContent = face
    ? `${target.localName}: face ${face.index} (${face.name || 'flat'}), ${Math.round(face.area)} px²`
    : 'Point at a solid';
});

// Outside a space, a solid is one more shape in a 2D scene.
for (const canvas of document.querySelectorAll('.tiles nc-canvas')) {
  canvas.addEventListener('pointermove', ({ movementX }) => {
    canvas.firstElementChild.rotationY += 2 * movementX;
  });
}
