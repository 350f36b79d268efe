import { expect, test } from 'vitest';
import { gate } from '../../reliable/gate.ts';
import { numbered, postOffice } from '../post-office.ts';

export function deliveryTests(broker: () => string | undefined): void {
  test('a service that starts late gets the waiting calls, oldest first', async () => {
    const office = postOffice(broker());
    const texts = [...numbered(20), "'); DROP TABLE messages; --", 'nul \0 неделя 😀'];
    await office.post(...texts);
    expect(await office.length()).toBe(22);
    const { host, seen } = await office.serve();
    expect(await seen(22)).toEqual(texts);
    await office.post('later');
    expect((await seen(23)).at(-1)).toBe('later');
    await host.close();
    expect(await office.length()).toBe(0);
  });

  test('calls that are started together keep their order, and close waits for them', async () => {
    const office = postOffice(broker());
    const client = office.client();
    for (const text of numbered(30)) void client.Post({ text });
    await client.close();
    expect(await (await office.serve()).seen(30)).toEqual(numbered(30));
  });

  test("letter case does not count in a queue's name", async () => {
    const office = postOffice(broker());
    await office.client({}, office.address.replace('letters', 'LETTERS')).Post({ text: 'a' });
    expect(await (await office.serve()).seen(1)).toEqual(['a']);
  });

  test('close lets the operation finish, and leaves the other messages in order', async () => {
    const office = postOffice(broker());
    await office.post('a', 'b', 'c');
    const slow = gate();
    const first = await office.serve({}, () => slow.opened);
    await first.seen(1);
    const closed = first.host.close();
    slow.open();
    await closed;
    expect(await first.seen(1)).toEqual(['a']);
    expect(await (await office.serve()).seen(2)).toEqual(['b', 'c']);
  });

  test('a message whose host is aborted goes to the next host', async () => {
    const office = postOffice(broker());
    await office.post('a');
    const first = await office.serve({}, () => new Promise(() => {}));
    await first.seen(1);
    const second = await office.serve();
    first.host.abort();
    expect(await second.seen(1)).toEqual(['a']);
  });

  test('two hosts share a queue, and never both get a message', async () => {
    const office = postOffice(broker());
    await office.post(...numbered(60));
    const bothBusy = gate();
    const allServed = gate();
    const served: string[] = [];
    const work = ({ text }: { text: string }) => {
      if (served.push(text) === 2) bothBusy.open();
      if (served.length === 60) allServed.open();
      return bothBusy.opened;
    };
    const services = [await office.serve({}, work), await office.serve({}, work)];
    await allServed.opened;
    for (const { host, attempts } of services) {
      await host.close();
      expect(attempts).not.toEqual([]);
    }
    expect(served.sort()).toEqual(numbered(60).sort());
  });
}
