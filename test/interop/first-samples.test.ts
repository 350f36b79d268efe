import { describe, expect, it } from 'vitest';
import { lacks, runScenario, serveSample } from './harness/index.ts';

const results = [5, -1, 0, -3];
const untyped = { type: 'FaultException' };
const mathFault = (Operation: string, Problem: string) => ({
  type: 'FaultException<MathFault>',
  detail: { Operation, Problem },
});

const calculator = { results, byZero: mathFault('Divide', 'Division by zero'), overflow: mathFault('Add', 'Overflow') };
const otherBindings = {
  'hello-customer': ['netTcpBinding'],
  'customer-intake': ['wsHttpBinding'],
  calculator: ['wsHttpBinding', 'netHttpBinding', 'netTcpBinding'],
};

describe.skipIf(lacks('dotnet'))("Microsoft's client calls a sample of chapters 1 to 5, at each endpoint", () => {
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
    ['calculator-faults', 'ICalculator', calculator],
    ['calculator', 'ICalculator', calculator],
  ])('%s', async (name, contract, expected) => {
    await using sample = await serveSample(name);
    // Microsoft's named pipe client runs only on Windows.
    const endpoints = sample.endpoints.filter(
      (one) => one.contract === contract && one.binding !== 'netNamedPipeBinding',
    );
    expect(endpoints.map(({ binding }) => binding)).toEqual(['basicHttpBinding', ...(otherBindings[name] ?? [])]);
    for (const { binding, address } of endpoints) {
      expect(await runScenario('FirstSamples', [contract, binding, address]), binding).toMatchObject(expected);
    }
  });
});
