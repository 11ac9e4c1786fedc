// The front page lists the examples, and the header and the menu are made from that list.
import frontPage from '../index.html?raw';
import baseCss from './base.css?inline';
import { element } from './dom.js';

export const here = /([\w-]+)\.html$/.exec(location.pathname)?.[1] ?? 'index';

const examples = new DOMParser().parseFromString(frontPage, 'text/html').querySelector('.examples');
const current = examples.querySelector(`a[href="${here}.html"]`);
current?.setAttribute('aria-current', 'page');

function linksTo(section, className = '') {
  return [...section.children].map((card) =>
    element('a', {
      className,
      href: card.getAttribute('href'),
      textContent: card.querySelector('h3').textContent,
      ariaCurrent: card.ariaCurrent,
    }),
  );
}

function createMenu() {
  const list = element('div');
  // A shadow root keeps the page's own rules from the thumbnails.
  list.attachShadow({ mode: 'open' }).append(element('style', {}, baseCss), examples);
  const close = element('button', { onclick: () => menu.close() }, 'Close');
  const menu = element('dialog', { id: 'menu', ariaLabel: 'Examples' }, close, list);
  menu.setAttribute('closedby', 'any');
  return document.body.appendChild(menu);
}

export function addNavigation() {
  let menu;
  const tools = examples.lastElementChild;
  const opener = element('button', { ariaHasPopup: 'dialog' }, 'Examples');
  opener.addEventListener('click', () => (menu ??= createMenu()).showModal());
  const name = element('a', { className: 'name', href: 'index.html' }, 'nc-elements');
  const nav = document.querySelector('nav');
  nav.append(element('div', {}, name, opener, ...linksTo(tools, 'tool')));
  const section = current?.parentElement;
  if (!section || section === tools) return;
  const row = nav.appendChild(element('div', {}, ...linksTo(section)));
  // On a phone the row scrolls. `scrollIntoView()` could move the page as well.
  const { left, width } = row.querySelector('[aria-current]').getBoundingClientRect();
  row.scrollLeft = left + width / 2 - innerWidth / 2;
}
