import type { Stage } from './stage.ts';

/** Makes a function that gives each stage a set of its own. */
export function setPerStage<Member>(): (stage: Stage) => Set<Member> {
  const sets = new WeakMap<Stage, Set<Member>>();
  return (stage) => {
    if (!sets.has(stage)) sets.set(stage, new Set());
    return sets.get(stage)!;
  };
}
