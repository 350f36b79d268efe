import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { basicHttpBinding, operation, ServiceHost, serviceContract } from 'wcf-workshop';
import { bareServer, deskClient, heldAnswer, IDesk, openDesk, watch } from '../desk.ts';

const ANY_PORT = 'http://127.0.0.1:0/app';

class Desk {
  static contracts = [IDesk];
  Echo = () => 'an arrow function';
  Note() {}
}

describe('a host', () => {
  it('moves forward through its states, and never reopens', async () => {
    const opened = watch(wcf.observeHosts);
    const host = new ServiceHost(Desk, { baseAddresses: [ANY_PORT] });
    const states = [host.state];
    for (const state of ['opening', 'opened', 'closing', 'closed'] as const) host.on(state, () => states.push(state));
    await host.open();
    expect(() => host.addEndpoint(IDesk, basicHttpBinding(), 'late')).toThrow('Add them before open()');
    await host.close();
    expect(states).toEqual(['created', 'opening', 'opened', 'closing', 'closed']);
    expect(opened).toEqual([host]);
    await expect(host.open()).rejects.toThrow(wcf.ObjectDisposedException);
  });

  it('has a default endpoint at its base address', async () => {
    await using host = new ServiceHost(Desk, { baseAddresses: [ANY_PORT] });
    await host.open();
    expect(await deskClient(host.baseAddresses[0]).Echo({ text: '' })).toBe('an arrow function');
  });

  it('puts relative addresses after the whole base, on one real port', async () => {
    await using host = new ServiceHost(Desk, { baseAddresses: [ANY_PORT] });
    for (const address of ['', 'a', '/b/c']) host.addEndpoint(IDesk, basicHttpBinding(), address);
    await host.open();
    const [base] = host.baseAddresses;
    expect(base).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d+\/app$/);
    expect(host.endpoints.map(({ address }) => address)).toEqual([base, `${base}/a`, `${base}/b/c`]);
  });

  it('lets a call finish when it is closed', async () => {
    const { answer, started, release } = heldAnswer();
    const { host, client } = await openDesk(answer);
    const call = client.Echo({ text: '' });
    await started;
    const closing = host.close();
    release('finished');
    expect(await Promise.all([call, closing])).toEqual(['finished', undefined]);
  });

  it('cuts off a call that outlasts closeTimeout', async () => {
    const { answer, started } = heldAnswer();
    const { host, client } = await openDesk(answer, { closeTimeout: 20 });
    const call = client.Echo({ text: '' }).catch((error) => error);
    await started;
    await expect(host.close()).rejects.toThrow('raise closeTimeout');
    expect(await call).toBeInstanceOf(wcf.CommunicationException);
    expect(host.state).toBe('closed');
  });

  it('explains a port in use, faults, and lets go of its other ports', async () => {
    await using host = new ServiceHost(Desk);
    const first = host.addEndpoint(IDesk, basicHttpBinding(), ANY_PORT);
    host.addEndpoint(IDesk, basicHttpBinding(), await bareServer(() => {}));
    await expect(host.open()).rejects.toThrow(/port \d+ is in use/);
    expect(host.state).toBe('faulted');
    await expect(deskClient(first.address).Echo({ text: '' })).rejects.toThrow(wcf.EndpointNotFoundException);
  });

  it('shares a port with another host, but not an address', async () => {
    const { address, client } = await openDesk();
    await using neighbour = new ServiceHost(Desk, { baseAddresses: [`${address}/next`] });
    await neighbour.open();
    await using rival = new ServiceHost(Desk, { baseAddresses: [address] });
    await expect(rival.open()).rejects.toThrow(wcf.AddressAlreadyInUseException);
    await neighbour.close();
    expect(await client.Echo({ text: 'mine' })).toBe('mine');
  });
});

describe('a host that cannot work is refused, with the reason', () => {
  const http = basicHttpBinding();
  const like = (options) => serviceContract('IDesk', { Note: operation() }, options);
  class Needy extends Desk {
    constructor(store) {
      super();
      store.load();
    }
  }
  const behaving = (behavior) => Object.assign(class extends Desk {}, { behavior });

  it.each([
    ['but got its contract', IDesk],
    ['but got undefined', undefined],
    ["but got 'Desk'", 'Desk'],
    ['constructor needs arguments', Needy],
    ["instanceContextMode: 'single'", new Desk()],
    ['perCall', behaving({ instanceContextMode: 'PerCall' })],
    ['has no endpoints', Desk, []],
    ['has no method Echo, Note', class {}, [[IDesk, http, ANY_PORT]]],
    ['needs a base address that starts with http://', Desk, [[IDesk, http, 'desk']]],
    ['does not suit this basicHttpBinding', Desk, [[IDesk, http, 'net.tcp://localhost:0/']]],
    ['made by serviceContract()', Desk, [[Desk, http, ANY_PORT]]],
    ['requires a session', Desk, [[like({ sessionMode: 'required' }), http, ANY_PORT]]],
    ['has callbacks', Desk, [[like({ callbackContract: IDesk }), http, ANY_PORT]]],
    ['both offer Echo', Desk, [http, http].map((binding) => [IDesk, binding, ANY_PORT])],
    ['different bindings', Desk, [http, wcf.wsHttpBinding()].map((binding) => [IDesk, binding, ANY_PORT])],
    ['two base addresses', Desk, [], [ANY_PORT, 'http://localhost:0/other']],
    ['baseAddresses is a list', Desk, [], ANY_PORT],
    ['is not an address', Desk, [], ['localhost:0']],
  ])('%s', async (words, service, endpoints = [], baseAddresses = []) => {
    const open = async () => {
      await using host = new ServiceHost(service, { baseAddresses });
      for (const endpoint of endpoints) host.addEndpoint(...endpoint);
      await host.open();
    };
    await expect(open()).rejects.toThrow(words);
  });
});
