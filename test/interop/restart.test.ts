import { describe, expect, it } from 'vitest';
import { basicHttpBinding, operation, ServiceHost, serviceContract, string } from 'wcf-workshop';
import { lacks, startScenario } from './harness/index.ts';

const IGreeter = serviceContract('IGreeter', { Greet: operation({ params: { name: string }, returns: string }) });

class Greeter {
  Greet({ name }: { name: string }) {
    return `Hello, ${name}`;
  }
}

async function openAt(address: string) {
  const host = new ServiceHost(Greeter);
  const endpoint = host.addEndpoint(IGreeter, basicHttpBinding(), address);
  await host.open();
  return { host, address: endpoint.address };
}

describe.skipIf(lacks('dotnet'))("Microsoft's client on basicHttp", () => {
  it('keeps its channel while our host stops and starts again', async () => {
    const first = await openAt('http://127.0.0.1:0/greeter');
    await using peer = startScenario('Restart', [first.address]);
    const greet = (name: string) => {
      peer.write(name);
      return peer.read();
    };
    expect(await greet('Ada')).toBe('Hello, Ada');
    await first.host.close();
    expect(await greet('Bo')).toMatchObject({
      type: expect.stringMatching(/^(EndpointNotFound|Communication)Exception/),
    });
    await using _second = (await openAt(first.address)).host;
    expect(await greet('Cy')).toBe('Hello, Cy');
    expect(await greet('')).toBe('Opened');
  });
});
