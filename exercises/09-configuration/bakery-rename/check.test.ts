import { expect } from 'vitest';
import { basicHttpBinding, netTcpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { IBakingPlan, IBreadOrders } from './contract.ts';
import { startHost } from './host.ts';

const base = 'http://localhost:8910/Bakery';

check('a shop can order at /orders, and nothing listens at the base address', 2, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  await connect(IBreadOrders, basicHttpBinding(), `${base}/orders`).Order({ loaves: 12 });
  const strays = endpoints.filter(({ address }) => address.replace(/\/$/, '') === base);
  expect(
    strays.map(({ contract }) => contract.name),
    `the contracts at ${base}`,
  ).toEqual([]);
});

check('the bakehouse reads over TCP what the shops have ordered', 3, async () => {
  closeAfterCheck(await startHost());
  const shop = connect(IBreadOrders, basicHttpBinding(), `${base}/orders`);
  const bakehouse = connect(IBakingPlan, netTcpBinding(), 'net.tcp://localhost:8911/Bakery');
  await shop.Order({ loaves: 30 });
  await shop.Order({ loaves: 7 });
  expect(await bakehouse.GetLoavesToBake(), 'the loaves to bake').toBe(37);
});
