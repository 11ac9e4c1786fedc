// What every page shares: the kit itself, and the navigation.
import 'nc-elements';

const SECTIONS = {
  Basics: {
    hello: 'Hello',
    shapes: 'Shapes',
    events: 'Events',
    theming: 'Theming',
    stress: 'Stress',
    instances: 'Instances',
    counties: 'Counties',
  },
  Widgets: { controls: 'Controls', settings: 'Form', dashboard: 'Dashboard', counter: 'Counter' },
  Interaction: { motion: 'Motion', charts: 'Charts', kanban: 'Kanban', whiteboard: 'Whiteboard' },
  Games: { game: 'Gem Island', snake: 'Snake', particles: 'Particles' },
  Graphics: {
    catalogue: 'Catalogue',
    space: '3D',
    immediate: 'Immediate mode',
    renderers: 'Renderers',
  },
  Documents: { markdown: 'Markdown', table: 'Tables', calendar: 'Calendar' },
};

const here = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';
const link = (page, textContent, ariaCurrent) =>
  Object.assign(document.createElement('a'), { href: `${page}.html`, textContent, ariaCurrent });
const row = (links) => {
  const element = document.querySelector('nav').appendChild(document.createElement('div'));
  element.append(...links);
};

row([
  link('index', 'nc-elements', here === 'index' ? 'page' : null),
  ...Object.entries(SECTIONS).map(([name, pages]) =>
    link(Object.keys(pages)[0], name, here in pages ? 'true' : null),
  ),
]);
const siblings = Object.values(SECTIONS).find((pages) => here in pages);
if (siblings) {
  row(
    Object.entries(siblings).map(([page, name]) => link(page, name, page === here ? 'page' : null)),
  );
}

// A canvas is never sized by what is in it, so those that hold one tall layout are told its height.
for (const canvas of document.querySelectorAll('nc-canvas.fitted')) {
  canvas.addEventListener('nc-frame', () => {
    const height = `${Math.ceil(canvas.firstElementChild.getBBox().height)}px`;
    if (canvas.style.height !== height) requestAnimationFrame(() => (canvas.style.height = height));
  });
}
