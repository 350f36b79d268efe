import { expect } from 'vitest';
import { check, hostService } from 'wcf-workshop/testing';
import { IThermometer } from './contract.ts';
import { Thermometer } from './service.ts';

async function expectFahrenheit(celsius: number, expected: number): Promise<void> {
  const { client } = await hostService(Thermometer, IThermometer);
  const answer = await client.ToFahrenheit({ celsius });
  // Two right formulas can differ in the last binary digit.
  expect(Number(answer.toFixed(6)), `ToFahrenheit({ celsius: ${celsius} })`).toBe(expected);
}

check('ToFahrenheit converts warm and cold temperatures', 1, async () => {
  await expectFahrenheit(100, 212);
  await expectFahrenheit(0, 32);
  await expectFahrenheit(-40, -40);
});

check('ToFahrenheit keeps the fraction', 1, async () => {
  await expectFahrenheit(37, 98.6);
  await expectFahrenheit(21.25, 70.25);
});
