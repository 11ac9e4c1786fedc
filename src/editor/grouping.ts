import {
  type Matrix,
  multiply,
  nodeOf,
  NOT_INHERITED,
  poseOf,
  type SceneNode,
  type Stage,
} from '../core/extension.ts';
import {
  type Edit,
  inDocumentOrder,
  insertion,
  inverse,
  type Properties,
  remove,
  sequence,
  watch,
  writeProperties,
} from './history.ts';
import { handDownMasks } from './masks.ts';
import { tidy } from './reshape.ts';

const POSE = ['x', 'y', 'rotation', 'scale', 'scaleX', 'scaleY', 'skewX', 'skewY', 'transform'];

/** Puts siblings in an empty group, in the place of the topmost. */
export function group(elements: readonly Element[], holder: Element): Edit {
  const sorted = inDocumentOrder(elements);
  sorted.at(-1)!.after(holder);
  const made = insertion([holder]);
  const left = inverse(insertion(sorted));
  holder.append(...sorted);
  return sequence(made, left, insertion(sorted))!;
}

/** What a group has that its children could not take over. */
export function obstacleToUngrouping({ clipping, attributes = {} }: SceneNode): string | undefined {
  return clipping
    ? 'clip'
    : Object.keys(attributes ?? {}).find((name) => name in NOT_INHERITED && name !== 'opacity');
}

/** The children that ungrouping sets free. Masks are not among them: each of those gets a copy. */
export function freedBy({ element }: SceneNode): Element[] {
  return [...element.children].filter((child) => !nodeOf(child)?.purpose);
}

/** Puts a group's children in its place, each looking as it did. The scene has to be up to date. */
export function ungroup(stage: Stage, holder: SceneNode): Edit {
  const children = freedBy(holder);
  const nodes = children
    .flatMap((child) => nodeOf(child) ?? [])
    .filter(({ element }) => 'skewX' in element);
  const matrices = nodes.map((node) => multiply(holder.matrix, node.matrix));
  const { opacity = 1, ...inherited } = holder.attributes ?? {};
  const editSince = watch(
    nodes.map(({ element }) => element),
    [...POSE, 'opacity', ...Object.keys(inherited)],
  );
  const masks = nodes.flatMap((node) => handDownMasks(holder, node));
  const masked = masks.length ? insertion(masks) : undefined;
  const left = inverse(insertion(children));
  holder.element.after(...children);
  const edits = [masked, left, insertion(children), remove([holder.element])];
  nodes.forEach((node, i) => {
    const faded = opacity === 1 ? {} : { opacity: opacity * node.style.opacity };
    writeProperties(node.element, {
      ...inherited,
      ...node.attributes,
      ...faded,
      ...tidyPose(matrices[i]),
    });
  });
  // An `origin` shifts an element by what only its new matrix tells.
  stage.update();
  nodes.forEach(({ element, x, y, matrix }, i) =>
    writeProperties(element, {
      x: tidy(x + matrices[i].e - matrix.e),
      y: tidy(y + matrices[i].f - matrix.f),
    }),
  );
  return sequence(...edits, editSince())!;
}

function tidyPose(matrix: Matrix): Properties {
  const entries = Object.entries(poseOf(matrix)).map(
    ([name, value]) => [name, tidy(value, 6)] as const,
  );
  return { ...Object.fromEntries(entries), transform: undefined };
}
