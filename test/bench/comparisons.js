// Runs the scenes in comparisons/, each of which brings its own contenders.
//
// A file there exports `SCENES`: by name, `{ title, contenders, limits, warmUp, steps }`. A contender
// is `async (container) => step`, where `step(frame)` is what gets timed; it may be async, and may
// return a note, such as a count of draw calls.
// A limit is `[contender, baseline, greatest ratio]`.
const files = import.meta.glob('./comparisons/*.js');

export async function listComparisons() {
  const scenes = {};
  for (const [file, load] of Object.entries(files)) {
    for (const [name, { title, contenders, limits }] of Object.entries((await load()).SCENES)) {
      scenes[name] = { file, name, title, contenders: Object.keys(contenders), limits };
    }
  }
  return scenes;
}

export async function* measureComparison(contender, { file, name }, nextFrame) {
  const { contenders, warmUp = 15, steps = 30 } = (await files[file]()).SCENES[name];
  const step = await contenders[contender](document.querySelector('#container'));
  const times = [];
  let note;
  for (let frame = 0; frame < warmUp + steps; frame++) {
    await nextFrame();
    const start = performance.now();
    note = step(frame);
    if (note instanceof Promise) note = await note;
    if (frame >= warmUp) times.push(performance.now() - start);
    yield;
  }
  return { times, note };
}
