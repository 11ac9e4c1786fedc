// Drives the scenes of pages.js.
import { writeFileSync } from 'node:fs';

/** A peer that takes less than this many ms counts as taking this, since idle frames take about half. */
export const FLOOR = 2;

const TRACED = ['devtools.timeline', 'blink', 'v8'];

/** The CPU time of each step in ms, by contender. They take turns, so a slow spell falls on everyone. */
export async function measureCpuTime(scene, openPages, { profile: profileTo, trace: traceTo }) {
  const { warmUp = 4, steps = 12 } = scene;
  const entrants = await openPages();
  const times = Object.fromEntries(entrants.map(({ name }) => [name, []]));
  for (const { contender, page } of entrants) {
    await page.call('setUpPageScene', contender, scene);
    await page.devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  }
  const { devtools: profiler, tracing } = entrants[0].page;
  for (let i = 0; i < warmUp + steps; i++) {
    if (profileTo && i === warmUp) {
      await profiler.send('Profiler.enable');
      await profiler.send('Profiler.start');
    }
    if (traceTo && i === warmUp) await tracing.start({ path: traceTo, categories: TRACED });
    for (const { name, page } of entrants) {
      const time = await timeStep(page, i);
      if (i >= warmUp) times[name].push(time);
    }
  }
  if (traceTo) await tracing.stop();
  if (profileTo)
    writeFileSync(profileTo, JSON.stringify((await profiler.send('Profiler.stop')).profile));
  for (const { page } of entrants) await page.close();
  return times;
}

async function timeStep({ call, devtools, mouse, keyboard }, i) {
  const busy = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  const before = await busy();
  const input = await call('stepPageScene', i);
  if (input?.mouse) await mouse.move(...input.mouse);
  if (input?.key) await keyboard.press(input.key);
  await call('settlePageScene');
  return (await busy()) - before;
}
