import { EPSILON, sum } from '../controls/layout/item.ts';

/**
 * Shares a width between the columns of a Markdown table, as an HTML table does. `most` is what each
 * takes unwrapped, and `least` gives what it takes with no word broken. The widths are whole pixels.
 */
export function shareWidth(width: number, most: number[], least: () => number[]): number[] {
  const widths = sum(most) <= width ? grow(most, most, width) : shrink(least(), most, width);
  let [exact, edge] = [0, 0];
  return widths.map((own) => {
    const start = edge;
    exact += own;
    edge = Math.floor(exact + EPSILON);
    return edge - start;
  });
}

function grow(widths: number[], weights: number[], total: number): number[] {
  const each = (total - sum(widths)) / (sum(weights) || 1);
  return widths.map((width, i) => width + each * weights[i]);
}

function shrink(least: number[], most: number[], total: number): number[] {
  const slack = most.map((width, i) => width - least[i]);
  if (sum(least) <= total) return grow(least, slack, total);
  // It cannot overflow, so the longest words are broken, and the shorter ones are spared.
  let [left, limit] = [total, 0];
  for (const [i, width] of least.toSorted((a, b) => a - b).entries()) {
    limit = left / (least.length - i);
    if (width > limit) break;
    left -= width;
  }
  return least.map((width) => Math.min(width, limit));
}
