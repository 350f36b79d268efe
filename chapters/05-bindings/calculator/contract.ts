import {
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const MathFault = dataContract(
  'MathFault',
  { Operation: string, Problem: string },
  { clrNamespace: 'Calculator' },
);
export type MathFault = Infer<typeof MathFault>;

const arithmetic = operation({
  params: { a: int, b: int },
  returns: int,
  faults: [MathFault],
});

export const ICalculator = serviceContract('ICalculator', {
  Add: arithmetic,
  Subtract: arithmetic,
  Multiply: arithmetic,
  Divide: arithmetic,
});
