// What every page shares: the kit itself, and the navigation.
import 'nc-elements';

const PAGES = {
  index: 'nc-elements',
  hello: 'Hello',
  shapes: 'Shapes',
  events: 'Events',
  theming: 'Theming',
  stress: 'Stress',
  counties: 'Counties',
  controls: 'Controls',
  settings: 'Form',
  dashboard: 'Dashboard',
  counter: 'Counter',
};

const here = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
const links = Object.entries(PAGES).map(([page, textContent]) =>
  Object.assign(document.createElement('a'), {
    href: `${page}.html`,
    textContent,
    ariaCurrent: page === here ? 'page' : null,
  }),
);
document.querySelector('nav').append(...links);

// A canvas is never sized by what is in it, so those that hold one tall layout are told its height.
for (const canvas of document.querySelectorAll('nc-canvas.fitted')) {
  canvas.addEventListener('nc-frame', () => {
    const height = `${Math.ceil(canvas.firstElementChild.getBBox().height)}px`;
    if (canvas.style.height !== height) requestAnimationFrame(() => (canvas.style.height = height));
  });
}
