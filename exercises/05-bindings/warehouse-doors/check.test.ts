import { expect } from 'vitest';
import { type Binding, basicHttpBinding, netNamedPipeBinding, netTcpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { IStock, IStockAdmin } from './contract.ts';
import { startHost } from './host.ts';
import { Warehouse } from './service.ts';

const admin = 'net.pipe://localhost/Warehouse/admin';

async function expectStockAt(binding: Binding, address: string): Promise<void> {
  closeAfterCheck(await startHost());
  const client = connect(IStock, binding, address);
  expect(await client.CountOf({ item: 'bolt' }), 'the count of bolts').toBe(1200);
  expect(await client.CountOf({ item: 'hinge' }), 'the count of hinges').toBe(85);
}

check('suppliers can call IStock with SOAP 1.1', 2, async () => {
  await expectStockAt(basicHttpBinding(), 'http://localhost:8000/Warehouse/supply');
});

check('scanners can call IStock on the fastest binding between machines', 2, async () => {
  await expectStockAt(netTcpBinding(), 'net.tcp://localhost:8080/Warehouse/scan');
});

check('the night job can call IStockAdmin without a network port', 2, async () => {
  closeAfterCheck(await startHost());
  await connect(IStockAdmin, netNamedPipeBinding(), admin).SetCount({ item: 'nail', count: 40 });
  expect(new Warehouse().CountOf({ item: 'nail' }), 'the count of nails after it was set to 40').toBe(40);
});

check('IStockAdmin is offered nowhere else', 2, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  const doors = endpoints.filter(({ contract }) => contract === IStockAdmin);
  const addresses = doors.map(({ address }) => address.replace(/\/$/, ''));
  expect(addresses, 'the addresses that offer IStockAdmin').toEqual([admin]);
});
