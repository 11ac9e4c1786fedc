// What every app shows, so that one test can drive them all.
export const CARDS = [
  { id: 'red', x: 10 },
  { id: 'lime', x: 30 },
  { id: 'blue', x: 50 },
];

export const wedge = (size: number): number[] => [0, 0, size, 0, 0, size];

export const NODES = [
  { id: 'order', x: 20 },
  { id: 'ship', x: 200 },
];

export const CITIES = ['Lima', 'Oslo'];

export const STROKE = [20, 130, 60, 110, 100, 140];

export interface Edge {
  from: string;
  to: string;
}

export const edgeOf = ({ from, to }: { from: Element | null; to: Element | null }): Edge => ({
  from: `#${from?.id}`,
  to: `#${to?.id}`,
});
