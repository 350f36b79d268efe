import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (stage: string, file: string) =>
  readFileSync(new URL(`../../exercises/18-capstone/${stage}/${file}`, import.meta.url), 'utf8');

// A learner's copy of an exercise is one folder, so each stage carries the files that it shares with the one before.
test.for([
  ['chargers.ts', 'charge-kiosk', 'charge-live'],
  ['chargers.ts', 'charge-live', 'charge-billing'],
  ['station.ts', 'charge-live', 'charge-billing'],
])('%s is the same in %s and %s', ([file, earlier, later]) => {
  expect(read(later, file)).toBe(read(earlier, file));
});
