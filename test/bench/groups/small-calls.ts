import type { Comparison } from '../harness.ts';
import { race } from '../race.ts';

export default function smallCalls(): AsyncIterable<Comparison> {
  return race({
    name: 'Add(2, 3) on basicHttp',
    operation: 'Add',
    parameters: '<a>2</a><b>3</b>',
    result: ['5'],
    atLeast: { 'node-soap': 1.2, 'the bare echo': 0.55 },
  });
}
