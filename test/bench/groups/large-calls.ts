import type { Comparison } from '../harness.ts';
import { race } from '../race.ts';

export default function largeCalls(): AsyncIterable<Comparison> {
  const people = Array.from({ length: 1000 }, (_, index) => [String(index % 101), `Person ${index}`]);
  const items = people.map(([mark, name]) => `<a:Person><a:Mark>${mark}</a:Mark><a:Name>${name}</a:Name></a:Person>`);
  return race({
    name: 'Echo of 1,000 Person records on basicHttp',
    operation: 'Echo',
    parameters: `<people xmlns:a="http://schemas.datacontract.org/2004/07/Awards">${items.join('')}</people>`,
    result: people.flat(),
    atLeast: { 'node-soap': 4 },
  });
}
