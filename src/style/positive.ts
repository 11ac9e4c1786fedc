import { number, restrict } from './values.ts';

export const positive = restrict(number, 'a number above 0', (value) => value > 0);
