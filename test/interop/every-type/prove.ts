import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type Binding, int, operation, ServiceHost, serviceContract, serviceDebug } from 'wcf-workshop';
import { lacks, type PeerProcess, startScenario } from '../harness/index.ts';
import { CASES, type Case, PEER_ZONE } from './cases.ts';

/** Each value as .NET's serializer writes it: its own, ours after an echo, and the ones that our service made. */
interface Exchange {
  failure: unknown;
  sent: string[];
  echoed: string[];
  made: string[];
}

/**
 * Defines the tests in which Microsoft's client exchanges every supported type, at its edge values, with our service.
 * `peerBinding` is a name that `Peer.Binding` knows, and `baseAddress` is one such as `http://127.0.0.1:0/`.
 */
export function proveEveryType(peerBinding: string, binding: () => Binding, baseAddress: string): void {
  describe.skipIf(lacks('dotnet'))(`Microsoft's client exchanges every type over ${peerBinding}`, () => {
    let peer: PeerProcess;
    beforeAll(() => {
      peer = startScenario('EveryType', [peerBinding], PEER_ZONE);
    });
    afterAll(() => peer?.[Symbol.asyncDispose]());

    it.each(Object.entries(CASES))('%s', async (name, theCase) => {
      const { values, essence = (value) => value } = theCase;
      const { host, endpoint, seen } = echoHost(theCase, binding(), baseAddress);
      await using _host = host;
      await host.open();
      peer.write(`${name} ${endpoint.address}`);
      const { failure, sent, echoed, made } = await peer.read<Exchange>();
      expect(failure).toBeNull();
      // .NET's binary writer sends -0 as 0. Ours keeps the sign, as `made` shows.
      const isLost = (index: number) => peerBinding.startsWith('net') && Object.is(values[index], -0);
      expect(seen.map(essence)).toStrictEqual(values.map((value, index) => essence(isLost(index) ? 0 : value)));
      expect(made).toEqual(sent);
      expect(echoed).toEqual(sent.map((xml, index) => (isLost(index) ? xml.replace('>-0<', '>0<') : xml)));
    });
  });
}

function echoHost({ type, values }: Case, binding: Binding, baseAddress: string) {
  const IEcho = serviceContract('IEcho', {
    Echo: operation({ params: { value: type }, returns: type }),
    Make: operation({ params: { index: int }, returns: type }),
  });
  const seen: unknown[] = [];
  class Echo {
    Echo({ value }: { value: unknown }) {
      seen.push(value);
      return value;
    }
    Make({ index }: { index: number }) {
      return values[index];
    }
  }
  const behaviors = [serviceDebug({ includeExceptionDetailInFaults: true })];
  const host = new ServiceHost(Echo, { baseAddresses: [baseAddress], behaviors });
  return { host, endpoint: host.addEndpoint(IEcho, binding, 'echo'), seen };
}
