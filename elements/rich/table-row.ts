import { drawShapes } from '../../src/controls/components/shapes.ts';
import { isInFlow } from '../../src/controls/layout/flow.ts';
import type { Arranger, Item, Place } from '../../src/controls/layout/item.ts';
import { ARRANGER } from '../../src/controls/layout/protocols.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  forEachNode,
  GEOMETRY,
  keyword,
  NODE,
  type Presence,
  rectOutline,
  SIZING,
  type SizingMode,
} from '../../src/core/extension.ts';
import { attribute, themed } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { band, plate } from './look.ts';
import type { Section } from './table/markup-grid.ts';

/** Marks an `<nc-table>`, whose class cannot be imported here without a cycle. */
export const TABLE: unique symbol = Symbol.for('nc-elements.table');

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

  override get [SIZING](): SizingMode {
    return 'resizable';
  }

  /** The table decides where cells go, since columns run through all its rows. */
  get [ARRANGER](): Arranger {
    const node = this[NODE];
    const hasTable = !!node.parent && TABLE in node.parent.element;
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
