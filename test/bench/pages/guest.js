// What the kit costs the page around it, and what CSS costs the kit.
import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?inline';
import '../../../dist/nc-elements.js';
import { addStyle, repeat, scaled } from './support.js';

const SHAPE_RULES = `
  .bar { fill: steelblue; --nc-stroke: white }
  .bar:hover { fill: gold }
  .bar:first-child { fill: tomato }
  .chart:focus-within .bar { opacity: 0.5 }
  body.busy .spinner { color: red }`;

const PAGE = `
  <nav class="navbar"><a class="navbar-brand" href="#">Reports</a></nav>
  <button class="btn btn-primary sync-btn" style="position: fixed; top: 600px; left: 0; width: 200px">Sync</button>
  <ul class="list-group" style="position: fixed; top: 0; left: 1050px">
    ${repeat(20, (i) => `<li class="list-group-item">Item ${i}</li>`)}
  </ul>`;

const place = (i) => `x="${(i % 125) * 8}" y="${Math.floor(i / 125) * 6}"`;

function bootstrapPage(container, withShapes) {
  addStyle(bootstrap + SHAPE_RULES);
  const bar = (i) => `<nc-rect class="bar" ${place(i)} width="7" height="5"></nc-rect>`;
  const chart = `<nc-canvas class="chart" width="1000" height="480">${repeat(scaled(10_000), bar)}</nc-canvas>`;
  container.innerHTML = PAGE + (withShapes ? chart : '');
}

const onBootstrap = (title, step) => ({
  title: `10,000 idle shapes on a Bootstrap page: ${title}`,
  limit: 3,
  contenders: {
    'nc-elements': (container) => (bootstrapPage(container, true), step),
    'no kit': (container) => (bootstrapPage(container, false), step),
  },
});

const SPARKLINES = {
  'nc-elements': (bars) =>
    `<nc-canvas width="60" height="30" style="display: inline-block">${bars('nc-rect')}</nc-canvas>`,
  SVG: (bars) => `<svg width="60" height="30">${bars('rect')}</svg>`,
};

function sparklines(name) {
  const bars = (tag) =>
    repeat(
      5,
      (i) => `<${tag} class="bar" x="${i * 12}" y="${i * 4}" width="10" height="30"></${tag}>`,
    );
  return repeat(scaled(200), () => SPARKLINES[name](bars));
}

const inBoth = (setUp) =>
  Object.fromEntries(
    ['nc-elements', 'SVG'].map((name) => [name, (container) => setUp(container, name)]),
  );

const amongSparklines = (title, limit, step) => ({
  title: `200 small canvases: ${title}`,
  limit,
  contenders: inBoth((container, name) => {
    addStyle(SHAPE_RULES);
    container.innerHTML = `${sparklines(name)}<p class="spinner">Text</p>`;
    return step;
  }),
});

const toggleOnBody = () => void document.body.classList.toggle('busy');

export const SCENES = {
  'guest-hover': onBootstrap('an unrelated hover', (i) => ({ mouse: [100, i % 2 ? 615 : 680] })),
  'guest-class': onBootstrap('an unrelated class', () => {
    document.querySelector('li').classList.toggle('active');
  }),
  'guest-body': onBootstrap('a class on <body>', toggleOnBody),
  'guest-sheet': onBootstrap('a new <style>', (i) => void addStyle(`.late-${i} { color: red }`)),

  'many-writes': amongSparklines('5,000 unrelated style writes', 3, (step) => {
    const { style } = document.querySelector('p');
    for (let i = 0; i < 5000; i++) style.marginLeft = `${(i + step) % 100}px`;
  }),
  'many-body': amongSparklines('a class on <body>', 5, toggleOnBody),
  'many-creating': {
    title: '200 small canvases: creating them',
    limit: 15,
    warmUp: 0,
    steps: 1,
    contenders: inBoth((container, name) => {
      addStyle(SHAPE_RULES);
      const markup = sparklines(name);
      return () => void (container.innerHTML = markup);
    }),
  },

  'state-hover': {
    title: '.node:state(hover) .bar over 10,000 nodes, the pointer going on and off',
    limit: 1.5,
    contenders: inBoth((container, name) => {
      const inSvg = name === 'SVG';
      addStyle(
        `.bar { fill: steelblue } .node:${inSvg ? 'hover' : 'state(hover)'} .bar { fill: gold }`,
      );
      const [root, group, rect] = inSvg
        ? ['svg', 'g', 'rect']
        : ['nc-canvas', 'nc-group', 'nc-rect'];
      const node = (i) =>
        `<${group} class="node"><${rect} class="bar" ${place(i)} width="7" height="5"></${rect}></${group}>`;
      container.innerHTML = `<${root} width="1000" height="520"><${group}>${repeat(scaled(10_000), node)}</${group}></${root}>`;
      return (i) => ({ mouse: i % 2 ? [19, 8] : [19, 510] });
    }),
  },
};
