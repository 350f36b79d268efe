import type { Exhibit } from './contract.ts';

/** By the number on the label. */
export const exhibits = new Map<number, Exhibit>([
  [7, { Title: 'Bronze mirror', Room: 1 }],
  [12, { Title: 'Whale skeleton', Room: 3 }],
  [100, { Title: 'Tide clock', Room: 2 }],
]);
