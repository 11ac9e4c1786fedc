/** The last index from 0 to `most` that passes a test which only later ones fail; 0 if none does. */
export function lastPassing(most: number, test: (index: number) => boolean): number {
  let low = 0;
  while (low < most) {
    const middle = Math.ceil((low + most) / 2);
    if (test(middle)) low = middle;
    else most = middle - 1;
  }
  return low;
}
