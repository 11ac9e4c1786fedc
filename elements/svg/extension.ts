import {
  type Drawing,
  type Extension,
  type Part,
  type SceneNode,
  createStageSets,
} from '../../src/core/extension.ts';
import { patterned } from '../../src/svg/pattern.ts';
import { NcPattern } from './pattern.ts';

/** What has to be done to the content of each `<nc-svg>` whose size has changed. */
export const fittingsOf = createStageSets<() => void>();

export const svgExtension: Extension = {
  name: 'nc-elements/svg',
  // After the shapes' own, which may cut a stroke short.
  order: 320,
  install: (stage) => ({
    draw: (node, drawing) => (node.definitions ? withPatterns(node, drawing) : drawing),
    adjust() {
      const fittings = fittingsOf(stage);
      for (const fit of fittings) fit();
      fittings.clear();
    },
  }),
};

/** The shape stays, with a clear paint where the pattern is, and takes the pointer as ever. */
function withPatterns({ definitions, style }: SceneNode, drawing: Drawing): Drawing {
  const primitives = drawing.primitives.flatMap((part): Part[] => {
    if (part.kind === 'image' || part.kind === 'batch') return [part];
    const tiles = (role: 'fill' | 'stroke', opacity: number): Part[] => {
      const tile = definitions!.find(
        ({ element }) => element instanceof NcPattern && element.paints === role && !element.hidden,
      );
      const { width = 0, height = 0 } = (tile?.element ?? {}) as Partial<NcPattern>;
      const shows = style[role] === 'child' && part[role] && width > 0 && height > 0;
      return shows ? [patterned(part, role, tile!, { width, height }, opacity)] : [];
    };
    const [fill, stroke] = [tiles('fill', style.fillOpacity), tiles('stroke', style.strokeOpacity)];
    return style.paintOrder === 'stroke' ? [...stroke, part, ...fill] : [...fill, part, ...stroke];
  });
  return { ...drawing, primitives };
}
