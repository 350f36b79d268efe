import { describe, expect, it } from 'vitest';
import { lacks, runScenario, serveSample } from './harness/index.ts';

const results = [5, -1, 0, -3];
const untyped = { type: 'FaultException' };
const mathFault = (Operation: string, Problem: string) => ({
  type: 'FaultException<MathFault>',
  detail: { Operation, Problem },
});

describe.skipIf(lacks('dotnet'))("Microsoft's client calls a sample of chapters 1 to 4, at each endpoint", () => {
  it.each([
    ['calculator-basic', 'ICalculator', { results, byZero: untyped, overflow: untyped }],
    [
      'starter',
      'IService1',
      {
        data: 'You entered: 5',
        changed: { BoolValue: true, StringValue: 'HelloSuffix' },
        unchanged: { BoolValue: false, StringValue: null },
        ofNull: untyped,
      },
    ],
    ['hello-customer', 'IHelloCustomer', { first: 'Hello Ada', full: 'Hello Ada Lovelace' }],
    ['customer-intake', 'ICustomerService', { id: expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4/) }],
    [
      'calculator-faults',
      'ICalculator',
      { results, byZero: mathFault('Divide', 'Division by zero'), overflow: mathFault('Add', 'Overflow') },
    ],
  ])('%s', async (name, contract, expected) => {
    await using sample = await serveSample(name);
    const endpoints = sample.endpoints.filter((endpoint) => endpoint.contract === contract);
    expect(endpoints.map(({ binding }) => binding)).toContain('basicHttpBinding');
    for (const { binding, address } of endpoints) {
      expect(await runScenario('FirstSamples', [contract, binding, address]), binding).toMatchObject(expected);
    }
  });
});
