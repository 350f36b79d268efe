import { describe, expect, it } from 'vitest';
import { CONNECTED_BINDINGS } from './bindings.ts';
import { openLab, watchArrivals } from './lab.ts';

describe.each(CONNECTED_BINDINGS)('back-pressure over $name', (row) => {
  it('leaves a flood of one-way messages unread while the service is busy, and loses none', async () => {
    const { client, connect, lab } = await openLab(row);
    const arrived = watchArrivals('Note');
    await client.HoldOneWay({ gate: 'a' });
    const flood = Array.from({ length: 200 }, () => client.Note({ text: 'x'.repeat(20_000) }));
    await arrived(20);
    const other = connect();
    for (let count = 1; count <= 20; count++) expect(await other.Count()).toBe(count);
    expect(await arrived(0)).toBeLessThan(50);
    lab.open('a');
    await Promise.all(flood);
    await client.close();
    expect(lab.log).toHaveLength(202);
  });
});
