import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { check, guard, hostService } from 'wcf-workshop/testing';
import { ICounter } from './contract.ts';
import { Counter } from './service.ts';

check('Count counts a letter', 3, async () => {
  const { client } = await hostService(Counter, ICounter);
  expect(await client.Count({ text: 'banana', letter: 'n' })).toBe(2);
  expect(await client.Count({ text: 'banana', letter: 'z' })).toBe(0);
});

check('Count ignores case', 2, async () => {
  const { client } = await hostService(Counter, ICounter);
  const text = readFileSync(new URL('./data/text.xml', import.meta.url), 'utf8');
  expect(await client.Count({ text, letter: 'a' })).toBe(7);
});

guard('the class is still called Counter', () => {
  expect(Counter.name).toBe('Counter');
});
