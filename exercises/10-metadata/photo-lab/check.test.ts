import { expect, vi } from 'vitest';
import { type Configuration, createChannel, FaultException, loadConfig, parseConfig } from 'wcf-workshop';
import { afterCheck, captureOutput, check, closeAfterCheck, errorFrom } from 'wcf-workshop/testing';
import { orderPrints } from './client.ts';
import { startHost } from './host.ts';
import * as proxy from './proxy.ts';
import { orders, PhotoLab } from './their-side/lab.ts';

const learnersConfig = (): Configuration => loadConfig(new URL('./Client.config', import.meta.url));
const glossy = (File: string): object => ({ File, Copies: 1, Finish: 'HighGloss' });

check('proxy.ts and Client.config are generated, and reach the lab', 2, async () => {
  closeAfterCheck(await startHost());
  expect(Object.keys(proxy), 'what proxy.ts exports (has svcutil written it?)').toContain('IPrintOrders');
  const number = await closeAfterCheck(createChannel(proxy.IPrintOrders, learnersConfig())).Submit();
  expect(number, 'the number of an order').toBe(500 + orders.length);
});

check('orderPrints places one order, with a glossy print of each file', 3, async () => {
  closeAfterCheck(await startHost());
  for (const files of [['a.jpg', 'b.jpg', 'c.jpg'], ['wedding.jpeg']]) {
    const before = orders.length;
    const number = await orderPrints(learnersConfig(), files);
    expect(orders.slice(before), 'the orders that the lab got').toEqual([files.map(glossy)]);
    expect(number, 'the number that was returned').toBe(500 + orders.length);
  }
});

check("a refused file is reported with the lab's explanation, and the rest are ordered", 1, async () => {
  closeAfterCheck(await startHost());
  const lines = await captureOutput(() =>
    orderPrints(learnersConfig(), ['map.png', 'cat.jpg', 'thumb1.jpg', 'owl.jpg']),
  );
  expect(lines, 'what was printed').toEqual([
    'map.png: Only JPEG files are printed.',
    'thumb1.jpg: It has too few pixels.',
  ]);
  expect(orders.at(-1), 'the order').toEqual(['cat.jpg', 'owl.jpg'].map(glossy));
});

check("any other fault reaches orderPrints' caller", 1, async () => {
  const addPrint = vi.spyOn(PhotoLab.prototype, 'AddPrint').mockImplementation(() => {
    throw new FaultException('The lab is closed today.');
  });
  afterCheck(() => addPrint.mockRestore());
  closeAfterCheck(await startHost());
  const error = await errorFrom(orderPrints(learnersConfig(), ['a.jpg']), 'an order while the lab is closed');
  expect(error.message, 'the error that orderPrints threw').toBe('The lab is closed today.');
});

check('when the lab moves, a new address in the config is enough', 2, async () => {
  closeAfterCheck(await startHost('net.tcp://localhost:9035/NewLab'));
  const moved = parseConfig(`<configuration><system.serviceModel>
    <client>
      <endpoint name="${learnersConfig().clients[0]?.name ?? ''}" address="net.tcp://localhost:9035/NewLab/orders"
                binding="netTcpBinding" contract="IPrintOrders"/>
    </client>
    <bindings><netTcpBinding><binding><security mode="None"/></binding></netTcpBinding></bindings>
  </system.serviceModel></configuration>`);
  await orderPrints(moved, ['moved.jpg']);
  expect(orders.at(-1), 'the order').toEqual([glossy('moved.jpg')]);
});
