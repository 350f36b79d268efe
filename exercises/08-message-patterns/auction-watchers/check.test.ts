import { expect } from 'vitest';
import { netTcpBinding } from 'wcf-workshop';
import { check, connect, guard, hostService, Inbox, until } from 'wcf-workshop/testing';
import { IAuction } from './contract.ts';
import { Auction } from './service.ts';

/** Opens an auction, and gives a way to join it and watch some lots. */
async function openAuction() {
  const { address } = await hostService(Auction, IAuction, netTcpBinding());
  return async (...lots: string[]) => {
    const news = new Inbox<string>('an OnBid callback');
    const client = connect(IAuction, netTcpBinding(), address, {
      callback: { OnBid: ({ lot, amount }) => news.put(`${amount} for the ${lot}`) },
    });
    for (const lot of lots) await client.Watch({ lot });
    return { client, news, bid: (lot: string, amount: number) => client.Bid({ lot, amount }) };
  };
}

check('every watcher of a lot hears of a new highest bid', 2, async () => {
  const join = await openAuction();
  const [amir, bea] = [await join('lamp'), await join('desk', 'lamp')];
  await amir.bid('lamp', 30);
  expect(await amir.news.next(), 'what the bidder hears').toBe('30 for the lamp');
  expect(await bea.news.next(), 'what another watcher hears').toBe('30 for the lamp');
  await amir.bid('desk', 75);
  expect(await bea.news.next(), 'what she hears of her other lot').toBe('75 for the desk');
});

check('nobody hears of other lots, or of refused bids', 2, async () => {
  const join = await openAuction();
  const [amir, bea] = [await join('rug'), await join('globe')];
  await bea.bid('globe', 10);
  await bea.bid('rug', 50);
  await bea.bid('rug', 45);
  await bea.bid('rug', 60);
  const heard = [await amir.news.next(), await amir.news.next()];
  expect(heard, 'what a watcher of the rug hears').toEqual(['50 for the rug', '60 for the rug']);
});

check('watching a lot twice is the same as watching it once', 2, async () => {
  const amir = await (await openAuction())('harp', 'harp');
  expect(await amir.client.CountWatchers({ lot: 'harp' }), 'the watchers of the harp').toBe(1);
  expect(await amir.client.CountWatchers({ lot: 'drum' }), 'the watchers of a lot that has none').toBe(0);
  await amir.bid('harp', 5);
  await amir.bid('harp', 6);
  const heard = [await amir.news.next(), await amir.news.next()];
  expect(heard, 'what the watcher hears').toEqual(['5 for the harp', '6 for the harp']);
});

check('a client that closes or vanishes stops watching', 2, async () => {
  const join = await openAuction();
  const [polite, vanishing, staying] = [await join('map'), await join('map', 'bell'), await join('map')];
  const count = (lot: string) => staying.client.CountWatchers({ lot });
  expect(await count('map'), 'the watchers of the map at first').toBe(3);
  await polite.client.close();
  vanishing.client.abort();
  await until(
    async () => (await count('map')) === 1 && (await count('bell')) === 0,
    'CountWatchers to leave out the two clients that have gone',
  );
  await staying.bid('map', 20);
  expect(await staying.news.next(), 'what the last watcher hears').toBe('20 for the map');
});

guard('only a higher bid is accepted', async () => {
  const { bid } = await (await openAuction())();
  const answers = [await bid('urn', 9), await bid('urn', 9), await bid('urn', 10)];
  expect(answers, 'the answers to bids of 9, 9 and 10').toEqual([true, false, true]);
});
