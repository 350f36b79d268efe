import { expect } from 'vitest';
import {
  type Binding,
  basicHttpBinding,
  type Client,
  dataContract,
  FaultException,
  int,
  isFault,
  netTcpBinding,
  type OperationContext,
  operation,
  ServiceHost,
  serviceContract,
  string,
  wsHttpBinding,
} from 'wcf-workshop';
import { check, closeAfterCheck, connect, errorFrom } from 'wcf-workshop/testing';
import { Island } from './contract.ts';
import { startRouter } from './host.ts';

const Lost = dataContract('Lost', { Parcel: int });
const INextYear = serviceContract('INextYear', {
  Track: operation({ params: { parcel: int }, returns: string, faults: [Lost] }),
  Addressee: operation({ returns: string }),
  CountSessions: operation({ returns: int }),
});

async function openOffice(name: string, binding: Binding, address: string): Promise<void> {
  const sessions = new Set<string | null>();
  const host = new ServiceHost({
    Track({ parcel }: { parcel: number }): string {
      if (parcel < 0) throw new FaultException(`Lost on ${name}.`, { type: Lost, detail: { Parcel: parcel } });
      return `${parcel} is on ${name}`;
    },
    Addressee: (_: unknown, { request }: OperationContext): string => Island.read(request) ?? 'no header',
    CountSessions(_: unknown, { sessionId, sessionEnded }: OperationContext): number {
      sessions.add(sessionId);
      void sessionEnded.then(() => sessions.delete(sessionId));
      return sessions.size;
    },
  });
  closeAfterCheck(host).addEndpoint(INextYear, binding, address);
  await host.open();
}

async function openAll(binding = basicHttpBinding(), path = ''): Promise<Client<typeof INextYear>> {
  await openOffice('Skye', basicHttpBinding(), 'http://localhost:8601/Post');
  await openOffice('Mull', netTcpBinding(), 'net.tcp://localhost:8602/Post');
  closeAfterCheck(await startRouter());
  return connect(INextYear, binding, `http://localhost:8600/Post${path}`);
}

const to = (island: string) => ({ headers: [Island.create(island)] });

check('any operation reaches the island that the header names', 2, async () => {
  const client = await openAll();
  for (const [parcel, island] of ['Skye', 'Mull', 'Skye'].entries()) {
    expect(await client.Track({ parcel }, to(island)), `Track on ${island}`).toBe(`${parcel} is on ${island}`);
  }
});

check('a reply keeps its own action', 2, async () => {
  const client = await openAll(wsHttpBinding(), '/ws');
  expect(await client.Track({ parcel: 8 }, to('Mull')), 'Track on Mull, over wsHttp').toBe('8 is on Mull');
  expect(await client.Track({ parcel: 9 }, to('Skye')), 'Track on Skye, over wsHttp').toBe('9 is on Skye');
});

check('headers reach the offices, and their faults come back', 2, async () => {
  const client = await openAll();
  for (const island of ['Skye', 'Mull']) {
    expect(await client.Addressee({}, to(island)), 'the Island header that the office sees').toBe(island);
    const error = await errorFrom(client.Track({ parcel: -3 }, to(island)), 'Track for a lost parcel');
    expect(error.message, "the fault's reason").toBe(`Lost on ${island}.`);
    expect(isFault(error, Lost) && error.detail, "the fault's detail").toEqual({ Parcel: -3 });
  }
});

check('an unknown island, or none, gets a fault', 1, async () => {
  const client = await openAll();
  for (const options of [to('Iona'), to(''), {}]) {
    const error = await errorFrom(client.Track({ parcel: 1 }, options), 'Track without a known island');
    expect(error.message, "the fault's reason").toBe('No office serves that island.');
  }
});

check('the router closes the channels that it opens', 1, async () => {
  const client = await openAll();
  const calls = 5;
  let open = 0;
  for (let call = 0; call < calls; call++) open = await client.CountSessions({}, to('Mull'));
  if (open === calls) expect.unreachable(`After ${calls} calls to Mull, the router had closed none of its channels.`);
});
