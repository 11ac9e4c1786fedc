// Runs the scenes in pages/, which are measured from outside, as the main thread's CPU time. So the
// browser's own style, layout and paint count, and the DOM or SVG can be a peer.
//
// A file there exports `SCENES`: by name, `{ title, contenders, limit, warmUp, steps }`. The first
// contender is held to `limit` times the best of the others. A contender is
// `async (container) => step`. `step(i)` changes the page, or returns real input for the driver to
// send: `{ mouse: [x, y] }` or `{ key }`.
const files = import.meta.glob('./pages/*.js');

let step;

/** Long enough for observers, the frame that they ask for, and the page's own rendering of that. */
async function settle() {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

export const pageScenes = {
  async listPageScenes() {
    const scenes = {};
    for (const [file, load] of Object.entries(files)) {
      for (const [name, { contenders, ...rest }] of Object.entries((await load()).SCENES ?? {})) {
        scenes[name] = { ...rest, file, name, contenders: Object.keys(contenders) };
      }
    }
    return scenes;
  },
  async setUpPageScene(contender, { file, name }) {
    const { contenders } = (await files[file]()).SCENES[name];
    step = await contenders[contender](document.querySelector('#container'));
    await Promise.all(
      Array.from(document.querySelectorAll('nc-canvas'), (one) => one.updateComplete),
    );
    await settle();
  },
  stepPageScene: (i) => step(i),
  settlePageScene: settle,
};
