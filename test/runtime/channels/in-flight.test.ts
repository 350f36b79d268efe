import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InFlight } from '../../../shared/runtime/channels/in-flight.ts';

test('holds what a Set would, in the same order, however items come and go', () => {
  // Null adds an item. A number takes out an earlier one, which may be out already.
  const steps = fc.array(fc.option(fc.nat(), { freq: 2 }), { size: 'medium' });
  const property = fc.property(steps, (steps) => {
    const [inFlight, model, removers] = [new InFlight(), new Set(), []];
    for (const step of steps) {
      if (step === null || removers.length === 0) {
        model.add(removers.length);
        removers.push(inFlight.add(removers.length));
      } else {
        model.delete(step % removers.length);
        removers[step % removers.length]();
      }
      expect(inFlight.items).toEqual([...model]);
      expect(inFlight.isEmpty).toBe(model.size === 0);
    }
  });
  fc.assert(property, { seed: 1 });
});
