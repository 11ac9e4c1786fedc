const PEERS = ['Konva', 'Leafer', 'PixiJS canvas', 'PixiJS WebGL'];
export const CONTENDERS = ['nc-elements', 'by hand', ...PEERS];

const bestPeer = (medians) => Math.min(...PEERS.map((name) => medians[name] ?? NaN));

/** For each scene: what our median is divided by and must then stay under. Slow ones cap their `rounds`. */
export const TARGETS = {
  moving: {
    title: '10,000 shapes, all moving',
    limits: [
      ['the hand-written loop', (medians) => medians['by hand'], 1.1],
      ['the best peer', bestPeer, 1],
    ],
  },
  sparse: { title: '10 moving among 50,000', limits: [['the best peer', bestPeer, 0.05]] },
  panning: {
    title: 'Panning over 100,000, 1% visible',
    limits: [['the best peer', bestPeer, 0.33]],
  },
  picking: { title: 'One pick among 50,000', limits: [['the best peer', bestPeer, 1]] },
  creating: {
    title: 'Creating 100,000, to the first frame',
    limits: [['the best peer', bestPeer, 0.7]],
    heapLimit: 1,
  },
  instances: {
    title: '1,000,000 in <nc-instances>, to the first frame',
    contenders: ['nc-elements', 'by hand', 'Leafer'],
    rounds: 1,
    limits: [['Leafer', (m) => m.Leafer, 0.25]],
    heapLimit: 0.2,
  },
  zooming: {
    title: 'Panning and zooming over 100,000, all visible',
    contenders: [...CONTENDERS, 'Konva cached'],
    rounds: 1,
    limits: [['the best peer', (m) => Math.min(bestPeer(m), m['Konva cached']), 1]],
  },
  labels: { title: '5,000 text labels, all moving', limits: [['the best peer', bestPeer, 1]] },
  counties: { title: 'Zooming into 3,142 counties', limits: [['the best peer', bestPeer, 1]] },
  adding: {
    title: 'Adding one to 100,000',
    rounds: 1,
    limits: [['the best peer', bestPeer, 0.05]],
  },
  removing: {
    title: 'Removing one of 100,000',
    rounds: 1,
    limits: [['the best peer', bestPeer, 0.05]],
  },
};

/** For each scene with no peer: its title, what it is compared with, and the limit if it has one. */
export const WIDGET_TARGETS = {
  hovering: ['Hovering one of 1,000 buttons', 'a full redraw', 0.1],
  relabelling: ['Changing one label among 1,000 rows', 'laying all out again'],
  theming: ['Changing a token that 10,000 shapes use', 'a full redraw', 3],
};
