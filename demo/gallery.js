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
