// The header's two switches: the dark scheme, and the debug overlay.
import { element, remembered } from './dom.js';

const { style } = document.documentElement;
const scheme = remembered('scheme');
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const debugRoots = new Set([document.querySelector('main')]);
const overlays = [];
let debugging = false;

style.colorScheme = scheme.get() ?? '';

export function isDark() {
  return style.colorScheme ? style.colorScheme === 'dark' : prefersDark.matches;
}

function showOverlays() {
  for (const overlay of overlays.splice(0)) overlay.remove();
  for (const root of debugging ? debugRoots : []) {
    for (const canvas of root.querySelectorAll('nc-canvas')) {
      overlays.push(canvas.appendChild(element('nc-debug')));
    }
  }
}

/** Call whenever a shadow root has new canvases. */
export function followDebugSwitch(root) {
  debugRoots.add(root);
  showOverlays();
}

export function addSwitches() {
  const dark = element('button', {}, 'Dark');
  const showScheme = () => (dark.ariaPressed = String(isDark()));
  dark.addEventListener('click', () =>
    scheme.set((style.colorScheme = isDark() ? 'light' : 'dark')),
  );
  // A page may have a switch of its own.
  new MutationObserver(showScheme).observe(document.documentElement, { attributes: true });
  prefersDark.addEventListener('change', showScheme);
  showScheme();

  const title = 'Outline each element, and flash what is repainted';
  const debug = element('button', { title, ariaPressed: 'false' }, 'Debug');
  debug.addEventListener('click', () => {
    debug.ariaPressed = String((debugging = !debugging));
    showOverlays();
  });
  document.querySelector('nav div').append(element('div', { className: 'switches' }, debug, dark));
}
