import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  type Binding,
  dataContract,
  FaultException,
  int,
  netHttpBinding,
  netTcpBinding,
  type OperationContext,
  operation,
  type ServiceContract,
  ServiceHost,
  serviceContract,
  string,
} from 'wcf-workshop';
import { lacks, type PeerProcess, startScenario } from './harness/index.ts';

const Overdrawn = dataContract('Overdrawn', { Balance: int }, { namespace: 'urn:till' });
const ICustomer = serviceContract('ICustomer', {
  Tick: operation({ params: { n: int }, isOneWay: true }),
  Confirm: operation({ params: { question: string }, returns: string }),
});
const banking = {
  Deposit: operation({ params: { amount: int }, isOneWay: true }),
  Withdraw: operation({ params: { amount: int }, returns: int, faults: [Overdrawn] }),
};
const IPlainTill = serviceContract('ITill', banking);
const ITill = serviceContract(
  'ITill',
  {
    ...banking,
    Interview: operation({ params: { ticks: int }, returns: string }),
    Measure: operation({ params: { text: string }, returns: int }),
    Crash: operation(),
    Leave: operation({ returns: int, isInitiating: false, isTerminating: true }),
  },
  { sessionMode: 'required', callbackContract: ICustomer },
);

async function openTill(binding: Binding, contract: ServiceContract = ITill) {
  const disposed: number[] = [];
  class Till {
    static behavior = { concurrencyMode: 'reentrant' } as const;
    #balance = 0;
    Deposit({ amount }: { amount: number }) {
      this.#balance += amount;
    }
    Withdraw({ amount }: { amount: number }) {
      if (amount > this.#balance)
        throw new FaultException('No.', { type: Overdrawn, detail: { Balance: this.#balance } });
      this.#balance -= amount;
      return this.#balance;
    }
    async Interview({ ticks }: { ticks: number }, context: OperationContext) {
      const customer = context.getCallbackChannel(ICustomer);
      for (let n = 0; n < ticks; n++) await customer.Tick({ n });
      return customer.Confirm({ question: 'Sure?' });
    }
    Measure({ text }: { text: string }) {
      return text.length;
    }
    Crash() {
      throw new Error('a secret');
    }
    Leave() {
      return this.#balance;
    }
    [Symbol.dispose]() {
      disposed.push(this.#balance);
    }
  }
  const host = new ServiceHost(Till);
  const endpoint = host.addEndpoint(contract, binding, `${binding.scheme}://127.0.0.1:0/till`);
  onTestFinished(() => host.abort());
  await host.open();
  return { host, address: endpoint.address, disposed };
}

describe.skipIf(lacks('dotnet'))("Microsoft's client", () => {
  let peer: PeerProcess;
  beforeAll(() => {
    peer = startScenario('Duplex');
  });
  afterAll(() => peer?.[Symbol.asyncDispose]());
  const play = (...line: string[]) => {
    peer.write(line.join(' '));
    return peer.read();
  };

  describe.each([
    ['netTcp', netTcpBinding()],
    ['netHttp', netHttpBinding()],
    ['netHttpText', netHttpBinding({ messageEncoding: 'text' })],
  ])('on %s', (name, binding) => {
    it('keeps two sessions apart, gets a declared fault, and ends both cleanly', async () => {
      const { address, disposed } = await openTill(binding);
      expect(await play('sessions', name, address)).toMatchObject({
        fault: { type: 'FaultException<Overdrawn>', detail: { Balance: 5 } },
        balances: [70, 5],
        close: 'Closed',
      });
      await vi.waitFor(() => expect(new Set(disposed)).toEqual(new Set([70, 5])), 30_000);
    });

    it('receives one-way callbacks in order, and answers a two-way one', async () => {
      expect(await play('callbacks', name, (await openTill(binding)).address)).toEqual({
        answer: 'Sure? Yes, after 50 ticks.',
        Ticks: [...Array(50).keys()],
        close: 'Closed',
      });
    });

    it('is faulted by an unhandled error', async () => {
      expect(await play('crash', name, (await openTill(binding)).address)).toMatchObject({
        failure: { type: 'FaultException', subcode: 'InternalServiceFault' },
        state: 'Faulted',
      });
    });

    it('makes one-way calls and gets faults with a contract that has no callbacks', async () => {
      expect(await play('plain', name, (await openTill(binding, IPlainTill)).address)).toMatchObject({
        fault: { type: 'FaultException<Overdrawn>' },
        close: 'Closed',
      });
    });

    it('is refused a message that is too large', async () => {
      expect(await play('large', name, (await openTill(binding)).address)).toMatchObject({
        type: expect.stringMatching(/^Communication(ObjectFaulted)?Exception$/),
      });
    });

    it('does not hold up a closing host while it is idle', async () => {
      const { host, address } = await openTill(binding, IPlainTill);
      expect(await play('idle', name, address)).toBe(0);
      await host.close();
      expect(await play('go on')).toMatchObject({ type: expect.stringMatching(/^(Communication|EndpointNotFound)/) });
    });
  });

  it('runs one session after another on a pooled socket', async () => {
    const { address } = await openTill(netTcpBinding());
    const onSocket = vi.fn();
    subscribe('net.server.socket', onSocket);
    onTestFinished(() => void unsubscribe('net.server.socket', onSocket));
    expect(await play('pool', 'netTcp', address)).toEqual([1, 2, 3, 4, 5]);
    expect(onSocket).toHaveBeenCalledTimes(1);
  });

  it('understands why a preamble is refused', async () => {
    const { address } = await openTill(netTcpBinding());
    expect(await play('call', 'netTcp', `${address}/elsewhere`)).toMatchObject({ type: 'EndpointNotFoundException' });
    expect(await play('call', 'netTcpWindows', address)).toMatchObject({ type: 'ProtocolException' });
  });
});
