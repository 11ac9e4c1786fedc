const PEERS = ['Konva', 'Leafer', 'PixiJS canvas', 'PixiJS WebGL'];
export const CONTENDERS = ['nc-elements', 'by hand', ...PEERS];

const bestPeer = (medians) => Math.min(...PEERS.map((name) => medians[name] ?? NaN));

/** For each scene: its title, and what our median is divided by and must then stay under. */
export const TARGETS = {
  moving: {
    title: '10,000 shapes, all moving',
    limits: [
      ['the hand-written loop', (medians) => medians['by hand'], 1.25],
      ['the best peer', bestPeer, 1],
    ],
  },
  sparse: { title: '10 moving among 50,000', limits: [['the best peer', bestPeer, 0.05]] },
  panning: {
    title: 'Panning over 100,000, 1% visible',
    limits: [['the best peer', bestPeer, 0.33]],
  },
  picking: { title: 'One pick among 50,000', limits: [['Leafer', (m) => m.Leafer, 0.05]] },
  creating: {
    title: 'Creating 100,000, to the first frame',
    limits: [['Leafer', (m) => m.Leafer, 1.25]],
  },
};

/** For each scene with no peer: its title, what it is compared with, and the limit if it has one. */
export const WIDGET_TARGETS = {
  hovering: ['Hovering one of 1,000 buttons', 'a full redraw', 0.1],
  relabelling: ['Changing one label among 1,000 rows', 'laying all out again'],
};
