import { styleHost } from '../dom/host-style.ts';
import type { SceneNode } from '../scene/node.ts';

/** Whether a rule may give a node a transition. */
export function mayTransition({ matches, css }: SceneNode): boolean {
  return matches.has('transition-duration') || !!css?.texts.has('transition-duration');
}

/** Changes the style of some nodes in one jump. Transitions of other properties run on. */
export function withoutTransitions(nodes: readonly SceneNode[], change: () => void): void {
  const setTiming = (value: string): void => {
    for (const { element } of nodes) {
      styleHost(element, 'transition-duration', value && `${value};transition-delay:${value}`);
    }
  };
  setTiming('0s!important');
  change();
  flushStyles(nodes);
  setTiming('');
}

/** Has the browser restyle some nodes now, which is when it starts transitions. */
export function flushStyles(nodes: readonly SceneNode[]): void {
  for (const { element } of nodes) getComputedStyle(element).getPropertyValue('opacity');
}
