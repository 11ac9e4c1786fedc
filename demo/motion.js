import { easing, easingNames } from 'nc-elements';

for (const name of [...easingNames, 'steps(5)', 'cubic-bezier(.1,1,.9,0)', 'ease-out-back(4)']) {
  const card = document.importNode(document.querySelector('template').content, true);
  const curve = easing(name);
  card.querySelector('h3').textContent = name;
  card.querySelector('nc-tween:last-child').easing = name;
  card.querySelector('nc-polyline').points = Array.from({ length: 201 }, (_, i) => [
    i / 2,
    -54 * curve(i / 200),
  ]);
  document.querySelector('#easings').append(card);
}

document.querySelector('.toolbar').addEventListener('input', () => {
  const [paused, speed] = document.querySelectorAll('.toolbar input');
  for (const { clock } of document.querySelectorAll('nc-canvas')) {
    clock.paused = paused.checked;
    clock.timeScale = speed.valueAsNumber;
  }
});
