import type { Theme } from '../widget.ts';

/** The rows of lists, menus and trees are a little lower than a field. */
export const rowHeightOf = (theme: Theme): number => Math.ceil(theme.controlHeight * 0.875);
