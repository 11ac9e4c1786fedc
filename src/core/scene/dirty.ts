/** What a change invalidates. A node gathers these as bits until the next update. */

/** Its matrix. */
export const TRANSFORM = 1;
/** Its primitives, clip and effects. */
export const GEOMETRY = 2;
/** Only its pixels. */
export const PAINT = 4;
/** Its place among its siblings. */
export const ORDER = 8;
/** Its paint and font attributes. */
export const STYLE = 16;
/** The CSS rules that match it. */
export const RULES = 32;
/** The CSS rules that match it or anything inside it. */
export const ALL_RULES = 64;
/** Whether it needs to be rendered in the DOM. */
export const PRESENCE = 128;
/** Its list of children. */
export const CHILDREN = 256;
/** Something inside it; `changed` says where. */
export const DESCENDANT = 512;

/** Its size or place in a layout, or how it lays out its children. */
export const LAYOUT = 1024;

export const NEW = TRANSFORM | GEOMETRY | ALL_RULES | PRESENCE;
