import { expect } from 'vitest';
import { check, guard, hostService } from 'wcf-workshop/testing';
import { IGreeter } from './contract.ts';
import { Greeter } from './service.ts';

// The checks' points add up to "points" in README.md. The starter must fail every check.
check('Greet answers with the name that it was given', 2, async () => {
  const { client } = await hostService(Greeter, IGreeter);
  expect(await client.Greet({ name: 'Ada' })).toBe('Hello Ada');
  expect(await client.Greet({ name: 'Alan Turing' })).toBe('Hello Alan Turing');
});

check('an empty name is greeted as a stranger', 1, async () => {
  const { client } = await hostService(Greeter, IGreeter);
  expect(await client.Greet({ name: '' })).toBe('Hello stranger');
});

// What the starter already does right is a guard. It earns nothing, and its failure scores 0.
guard('Greeter still lists IGreeter in static contracts', () => {
  expect(Greeter.contracts).toContain(IGreeter);
});
