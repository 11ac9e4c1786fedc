import type { SceneNode } from '../../src/core/scene/node.ts';
import * as formats from '../../src/core/stage/export/formats.ts';
import type { ExportOptions } from '../../src/core/stage/export/options.ts';

export { toMarkupWithFiles } from '../../src/core/stage/export/embed-files.ts';

/** The diagram tags that count as overlays. */
const DIAGRAM_AIDS = 'nc-port, nc-minimap, nc-grid-background';

function withoutAids<Options extends ExportOptions, Result>(
  write: (node: SceneNode, options?: Options) => Result,
): typeof write {
  return (node, options) => {
    const { overlays = node.scene?.root === node, omit } = options ?? {};
    const all = omit ? `${omit}, ${DIAGRAM_AIDS}` : DIAGRAM_AIDS;
    return write(node, overlays ? options : ({ ...options, omit: all } as Options));
  };
}

export const exportImage = withoutAids(formats.exportImage);
export const exportSvg = withoutAids(formats.exportSvg);
export const exportText = withoutAids(formats.exportText);
