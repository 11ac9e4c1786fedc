import {
  type Matrix,
  multiply,
  nodeOf,
  NOT_INHERITED,
  RADIANS_PER_DEGREE,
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
import { tidy } from './reshape.ts';

const POSE = ['x', 'y', 'rotation', 'scale', 'scaleX', 'scaleY', 'skewX', 'skewY'];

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

/** Puts a group's children in its place, each looking as it did. The scene has to be up to date. */
export function ungroup(stage: Stage, holder: SceneNode): Edit {
  const children = [...holder.element.children];
  const nodes = children
    .flatMap((child) => nodeOf(child) ?? [])
    .filter(({ element }) => 'skewX' in element);
  const matrices = nodes.map((node) => multiply(holder.matrix, node.matrix));
  const { opacity = 1, ...inherited } = holder.attributes ?? {};
  const editSince = watch(
    nodes.map(({ element }) => element),
    [...POSE, 'opacity', ...Object.keys(inherited)],
  );
  const left = inverse(insertion(children));
  holder.element.after(...children);
  const edits = [left, insertion(children), remove([holder.element])];
  nodes.forEach((node, i) => {
    const faded = opacity === 1 ? {} : { opacity: opacity * node.style.opacity };
    writeProperties(node.element, {
      ...inherited,
      ...node.attributes,
      ...faded,
      ...poseOf(matrices[i]),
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

function poseOf({ a, b, c, d }: Matrix): Properties {
  const scaleX = Math.hypot(a, b);
  return {
    rotation: tidy(Math.atan2(b, a) / RADIANS_PER_DEGREE, 6),
    scale: 1,
    scaleX: tidy(scaleX, 6),
    scaleY: tidy((a * d - b * c) / scaleX, 6),
    skewX: tidy(Math.atan((a * c + b * d) / scaleX ** 2) / RADIANS_PER_DEGREE, 6),
    skewY: 0,
  };
}
