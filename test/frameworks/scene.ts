// What every app shows, so that one test can drive them all.
export const CARDS = [
  { id: 'red', x: 10 },
  { id: 'lime', x: 30 },
  { id: 'blue', x: 50 },
];

export const wedge = (size: number): number[] => [0, 0, size, 0, 0, size];
