import 'nc-elements';

const sky = document.querySelector('#sky');
const trail = sky.querySelector('#trail');
const fireworks = sky.querySelector('#fireworks').children;
const calm = matchMedia('(prefers-reduced-motion: reduce)');
let launched = 0;

function launch(x = 120 + Math.random() * 710, y = 70 + Math.random() * 130) {
  fireworks[launched++ % fireworks.length].burst(x, y);
}

sky.addEventListener('nc-tick', () => calm.matches || launch());
sky.addEventListener('click', ({ target, sceneX, sceneY }) => {
  if (target.localName === 'nc-button') launch();
  else launch(sceneX, sceneY);
});
sky.addEventListener('pointermove', ({ sceneX, sceneY }) => {
  Object.assign(trail, { emitX: sceneX, emitY: sceneY, rate: 120 });
});
sky.addEventListener('pointerleave', () => (trail.rate = 0));
