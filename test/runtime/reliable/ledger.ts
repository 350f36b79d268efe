import {
  type Binding,
  createChannel,
  FaultException,
  int,
  operation,
  ServiceHost,
  serviceContract,
  string,
} from '../../../shared/runtime/index.ts';
import { gate } from './gate.ts';
import { type Plan, startRelay } from './relay.ts';

const OPERATIONS = {
  Add: operation({ params: { n: int }, returns: int }),
  Note: operation({ params: { n: int }, isOneWay: true }),
  Slow: operation({ returns: int }),
  SlowNote: operation({ isOneWay: true }),
  Pad: operation({ params: { text: string, length: int }, returns: string }),
  Refuse: operation(),
  Crash: operation(),
};
export const ILedger = serviceContract('ILedger', OPERATIONS, { sessionMode: 'required' });

/** A service that writes down everything it runs, behind a relay, with one client. */
export async function startLedger(binding: Binding, plan: Plan = () => 'pass') {
  const ran: (number | string)[] = [];
  const [slowStarted, slowMayEnd, released] = [gate(), gate(), gate()];
  class Ledger {
    #total = 0;
    Add({ n }: { n: number }) {
      ran.push(n);
      this.#total += n;
      return this.#total;
    }
    Note({ n }: { n: number }) {
      this.Add({ n });
    }
    async Slow() {
      ran.push('slow');
      slowStarted.open();
      await slowMayEnd.opened;
      return 42;
    }
    async SlowNote() {
      await this.Slow();
    }
    Pad({ length }: { length: number }) {
      return 'x'.repeat(length);
    }
    Refuse() {
      throw new FaultException('No.');
    }
    Crash() {
      ran.push('crash');
      throw new Error('secret');
    }
    [Symbol.dispose]() {
      released.open();
    }
  }
  const host = new ServiceHost(Ledger);
  const endpoint = host.addEndpoint(ILedger, binding, 'http://localhost:0/ledger');
  await host.open();
  const relay = await startRelay(endpoint.address, plan);
  const client = createChannel(ILedger, binding, endpoint.address, { via: relay.via });
  return {
    ...{ host, client, relay, ran, address: endpoint.address },
    ...{ slowStarted: slowStarted.opened, endSlow: slowMayEnd.open, released: released.opened },
    async [Symbol.asyncDispose]() {
      slowMayEnd.open();
      client.abort();
      host.abort();
      await relay[Symbol.asyncDispose]();
    },
  };
}
