import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  AddressAlreadyInUseException,
  createChannel,
  EndpointNotFoundException,
  int,
  operation,
  ServiceHost,
  serviceContract,
} from 'wcf-workshop';
import { BINDINGS } from './bindings.ts';
import { failureOf, ILab, Lab, openLab, temporary } from './lab.ts';

const ICounter = serviceContract('ICounter', { Count: operation({ returns: int }) });

describe.each(BINDINGS)('addresses over $name', (row) => {
  const newHost = (base = row.base()) =>
    temporary(new ServiceHost(new Lab().serviceClass(), { baseAddresses: [base] }));
  const count = (address: string, via?: string) =>
    temporary(createChannel(ILab, row.binding(), address, { via })).Count();

  it('puts a relative address after the whole base', async () => {
    const host = newHost(`${row.base()}Shop`);
    const endpoint = host.addEndpoint(ILab, row.binding(), 'the till');
    await host.open();
    expect(endpoint.address).toBe(`${host.baseAddresses[0]}/the%20till`);
    expect(await count(endpoint.address)).toBe(1);
    expect(await count(endpoint.address.replace('Shop/the%20till', 'shop/THE TILL/'))).toBe(1);
  });

  it('finds no endpoint at the base, or once the host has closed', async () => {
    const { host, address } = await openLab(row);
    expect(await failureOf(count(host.baseAddresses[0] ?? ''))).toBeInstanceOf(EndpointNotFoundException);
    await host.close();
    const error = await failureOf(count(address));
    expect(error).toBeInstanceOf(EndpointNotFoundException);
    expect(error.message).toContain(address);
  });

  it('has several endpoints on one port, and two contracts at one address', async () => {
    const host = newHost();
    const a = host.addEndpoint(ILab, row.binding(), 'a');
    const b = host.addEndpoint(ILab, row.binding(), 'b');
    host.addEndpoint(ICounter, row.binding(), 'b');
    await host.open();
    expect(new URL(a.address).port).toBe(new URL(b.address).port);
    const counter = temporary(createChannel(ICounter, row.binding(), b.address));
    expect(await Promise.all([count(a.address), count(b.address), counter.Count()])).toEqual([1, 1, 1]);
  });

  it('shares a port with another service, which outlives the first', async () => {
    const { host: first, address } = await openLab(row);
    const second = newHost(first.baseAddresses[0]);
    const other = second.addEndpoint(ILab, row.binding(), 'other');
    await second.open();
    const client = temporary(createChannel(ILab, row.binding(), other.address));
    await client.Count();
    await first.close();
    expect(await client.Echo({ text: 'alive' })).toBe('alive');
    expect(await failureOf(count(address))).toBeInstanceOf(EndpointNotFoundException);
  });

  it('refuses a second host at the same address, and leaves the first alone', async () => {
    const { address, client } = await openLab(row);
    const second = newHost();
    second.addEndpoint(ILab, row.binding(), address);
    expect(await failureOf(second.open())).toBeInstanceOf(AddressAlreadyInUseException);
    expect(await client.Count()).toBe(1);
  });

  it('can listen at the same address again after closing', async () => {
    const { host, address, client } = await openLab(row);
    await client.Count();
    await host.close();
    const again = newHost();
    again.addEndpoint(ILab, row.binding(), address);
    await again.open();
    expect(await count(address)).toBe(1);
  });

  it('listens at listenUri for callers that come by via', async () => {
    const host = newHost();
    const logical = `${row.binding().scheme}://gateway.invalid/public`;
    const endpoint = host.addEndpoint(ILab, row.binding(), logical, { listenUri: 'inside' });
    await host.open();
    expect(await count(logical, endpoint.listenUri)).toBe(1);
    if (!row.binding().messageVersion.addressing) return;
    const error = await failureOf(count(endpoint.listenUri));
    expect(error).toBeInstanceOf(EndpointNotFoundException);
    expect(error.message).toContain(logical);
  });

  it.runIf(row.base().includes(':0'))('explains a port that another program has', async () => {
    const rival = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void rival.close());
    await once(rival, 'listening');
    const { port } = rival.address() as AddressInfo;
    const host = newHost(row.base().replace(':0', `:${port}`));
    host.addEndpoint(ILab, row.binding());
    const error = await failureOf(host.open());
    expect(error).toBeInstanceOf(AddressAlreadyInUseException);
    expect(error.message).toContain(`port ${port} is in use`);
    expect(host.state).toBe('faulted');
  });
});

it('gives each base address a default endpoint with the binding of its scheme', async () => {
  const rows = BINDINGS.filter(({ name }) => ['basicHttp', 'netTcp', 'netNamedPipe'].includes(name));
  const host = temporary(new ServiceHost(new Lab().serviceClass(), { baseAddresses: rows.map((row) => row.base()) }));
  await host.open();
  expect(host.endpoints.map(({ binding }) => binding.name)).toEqual(rows.map(({ name }) => `${name}Binding`));
  for (const { binding, address } of host.endpoints) {
    expect(await temporary(createChannel(ILab, binding, address)).Count()).toBe(1);
  }
});
