import { expect, test } from 'vitest';
import { transactionScope } from '../../../../shared/runtime/index.ts';
import { postOffice } from '../post-office.ts';

export function transactionTests(broker: () => string | undefined): void {
  test('the sends of a scope reach their queues together at its end, though their channels have closed', async () => {
    const [one, two] = [postOffice(broker()), postOffice(broker())];
    const result = await transactionScope(async () => {
      await one.post('a', 'b');
      await transactionScope(() => two.post('c'));
      return [await one.length(), await two.length()];
    });
    expect(result).toEqual([0, 0]);
    expect(await (await one.serve()).seen(2)).toEqual(['a', 'b']);
    expect(await (await two.serve()).seen(1)).toEqual(['c']);
  });

  test('a scope that throws sends nothing, and the channel goes on working', async () => {
    const office = postOffice(broker());
    const client = office.client();
    const scope = transactionScope(async () => {
      await client.Post({ text: 'a' });
      throw new Error('Changed my mind.');
    });
    await Promise.all([expect(scope).rejects.toThrow('Changed my mind.'), client.Post({ text: 'outside' })]);
    await client.Post({ text: 'after' });
    expect(await (await office.serve()).seen(2)).toEqual(['outside', 'after']);
  });

  test('a call that is not awaited, or whose failure is swallowed, cannot leave half a transaction', async () => {
    const office = postOffice(broker());
    const client = office.client();
    const slips = [
      () =>
        void office
          .client()
          .Post({ text: 'late' })
          .catch(() => {}),
      () => client.Post({ text: 7 as never }).catch(() => {}),
      () => transactionScope(() => Promise.reject(new Error('inner'))).catch(() => {}),
    ];
    for (const slip of slips) {
      const scope = transactionScope(async () => {
        await client.Post({ text: 'a' });
        await slip();
      });
      await expect(scope).rejects.toMatchObject({ name: 'TransactionAbortedException' });
    }
    await office.post('after');
    expect(await (await office.serve()).seen(1)).toEqual(['after']);
  });
}
