// What every page shares: the kit itself, and the site around the example.
import 'nc-elements';
import { addNavigation, here } from './site/navigation.js';
import { addSwitches } from './site/switches.js';

addNavigation();
addSwitches();
// Back restores a control with no event, so one that only sets up a picture would disagree with it.
const CONTROLS =
  'input, select, nc-input, nc-select, nc-checkbox, nc-switch, nc-slider, nc-radio-group';
for (const control of document.querySelectorAll(CONTROLS)) {
  if (!control.closest('form')) control.setAttribute('autocomplete', 'off');
}
if (!document.body.classList.contains('wide')) {
  import('./site/source.js').then(({ addSource }) => addSource(here));
}

// A canvas is never sized by what is in it, so those that hold one tall layout are told its height.
for (const canvas of document.querySelectorAll('nc-canvas.fitted')) {
  canvas.addEventListener('nc-frame', () => {
    const height = `${Math.ceil(canvas.firstElementChild.getBBox().height)}px`;
    if (canvas.style.height !== height) requestAnimationFrame(() => (canvas.style.height = height));
  });
}
