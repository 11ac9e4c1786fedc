import { drawShapes } from '../../src/controls/components/shapes.ts';
import { create } from '../../src/core/dom/elements.ts';
import { rectOutline } from '../../src/core/geometry/outline.ts';
import type { Arranger, Item, Place } from '../../src/controls/layout/item.ts';
import { isInFlow } from '../../src/controls/layout/layout-box.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE, type Presence } from '../../src/core/scene/node.ts';
import { forEachNode } from '../../src/core/scene/scene.ts';
import { type Extent, extent, keyword } from '../../src/core/values/values.ts';
import { attribute, themed } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { band, plate } from './look.ts';
import type { Section } from './table/markup-grid.ts';

/** For an attribute that the cells inside an element read. */
export const readByCells = {
  changed: (element: NcElement): void => forEachNode(element[NODE], (node) => node.mark(GEOMETRY)),
};

/**
 * One row of an `<nc-table>`. It holds `<nc-table-cell>` elements.
 *
 * @tag nc-table-row
 */
export class NcTableRow extends NcElement {
  /** Header rows go first and footer rows last, wherever they are written. */
  @attribute(keyword('header', 'body', 'footer'), 'body', readByCells) declare section: Section;
  /** Its least height, in px. `max-height` limits it, and cuts off what does not fit. */
  @attribute(extent) declare height: Extent | undefined;
  /** Paint behind its cells. */
  @themed declare background: string;

  /** @internal */
  cellItems: Item[] = [];
  /** @internal */
  cellPlaces: Place[] = [];
  #measurings = 0;

  /** @internal Layouts size only what has a width. */
  get width(): undefined {
    return undefined;
  }

  /** A framework that finds the property would set it, and must not be thrown at. @internal */
  set width(_ignored) {}

  /** @internal The table decides where cells go, since columns run through all its rows. */
  get arranger(): Arranger {
    const node = this[NODE];
    const hasTable = 'cellPadding' in (node.parent?.element ?? {});
    const inTable = hasTable && isInFlow(node);
    if (inTable) node.clearFault('parent');
    else if (hasTable) node.fault('parent', 'cannot have an anchor, since its table places it');
    else node.fault('parent', 'has to be inside an <nc-table>');
    return {
      contentWidth: (items) => {
        this.cellItems = items;
        // Any cell can change a column. An answer that is never the same has the table look again.
        return inTable ? ++this.#measurings : 0;
      },
      arrange: (items, { width, height = 0 }) => {
        const nowhere = { x: 0, y: 0, width: 0, height: 0, definite: true };
        return {
          places: items.map((_, i) => ({ ...nowhere, ...(inTable && this.cellPlaces[i]) })),
          width,
          height,
        };
      },
    };
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override createControl(): HTMLElement {
    return Object.assign(create('div'), { role: 'row' });
  }

  protected override draw(context: DrawContext): Drawing {
    const { width = 0, height = 0 } = this.boxSize;
    const { style } = context;
    const outline = rectOutline(0, 0, width, height);
    const fill =
      style.background === 'none' && this.section !== 'body' ? band(style) : style.background;
    return { outline, ...drawShapes([plate(outline, fill)], outline, context) };
  }
}
