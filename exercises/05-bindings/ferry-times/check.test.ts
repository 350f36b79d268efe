import { expect } from 'vitest';
import { check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { nextSailing } from './client.ts';
import { startHost } from './host.ts';

async function expectCallTo(line: 'Northern' | 'Island' | 'Strait'): Promise<void> {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  expect(await nextSailing(line, 'Oban'), 'the next sailing from Oban').toBe('09:40');
  expect(await nextSailing(line, 'Mallaig'), 'the next sailing from Mallaig').toBe('13:15');
  expect(requests[0]?.address ?? 'none', 'the address that was called').toContain(line);
}

check('the client can ask the Northern line', 2, () => expectCallTo('Northern'));

check('the client can ask the Island line', 2, () => expectCallTo('Island'));

check('the client can ask the Strait line', 2, () => expectCallTo('Strait'));
