// Mistakes that most learners make once, with the words that lead each of them to the cause.
import { expect, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { BINDINGS, rowNamed } from './behaviour/bindings.ts';
import { failureOf, ILab, OPERATIONS, openLab, temporary } from './behaviour/lab.ts';

const rows = ['basicHttp', 'wsHttp', 'netTcp', 'netHttp over WebSocket'].map(rowNamed);

test.each(rows)('on $name, the relative part left out is told apart from a host that is not running', async (row) => {
  const { host, address } = await openLab(row);
  const failureAt = (at: string) => failureOf(temporary(wcf.createChannel(ILab, row.binding(), at)).Count());
  expect((await failureAt(host.baseAddresses[0])).message).toContain("includes the endpoint's relative address");
  await host.close();
  expect((await failureAt(address)).message).toMatch(/host is (running|open)/);
});

test.each(rows)('on $name, a proxy from before a rename of the contract or its namespace is told so', async (row) => {
  const { address } = await openLab(row);
  const stale = {
    'http://tempuri.org/IOldLab/Count': wcf.serviceContract('IOldLab', OPERATIONS),
    'urn:old/ILab/Count': wcf.serviceContract('ILab', OPERATIONS, { namespace: 'urn:old' }),
  };
  for (const [action, contract] of Object.entries(stale)) {
    const { message } = await failureOf(temporary(wcf.createChannel(contract, row.binding(), address)).Count());
    expect(message).toContain(`'${action}'. Check that both sides agree on the contract's name and namespace`);
  }
});

test.each(rows)('on $name, a limit raised on the sender alone points at the receiver', async (row) => {
  const client = (await openLab(row)).connect({ maxReceivedMessageSize: 1_000_000 });
  await expect(client.Echo({ text: 'x'.repeat(70_000) })).rejects.toThrow("on the service's binding");
});

test('a proxy that is used again after an ordinary exception says what faulted it', async () => {
  const { client } = await openLab(rowNamed('netTcp'));
  const first = await failureOf(client.Crash());
  const second = await failureOf(client.Count());
  expect(first.message).toContain('includeExceptionDetailInFaults');
  expect(second).toMatchObject({ name: 'CommunicationObjectFaultedException', cause: first });
  expect(second.message).toMatch(/new (channel|one)/);
});

test('a result passed on without its await is named as a promise', async () => {
  const { client } = await openLab(rowNamed('basicHttp'));
  const text = client.Echo({ text: 'a' });
  await expect(client.Echo({ text })).rejects.toThrow(/text: .*is an await missing/);
  await text;
});

test.each(rows)('on $name, a proxy from before the rename of an operation is told its action', async (row) => {
  const stale = wcf.serviceContract('ILab', { Tally: OPERATIONS.Count });
  const client = temporary(wcf.createChannel(stale, row.binding(), (await openLab(row)).address));
  await expect(client.Tally()).rejects.toThrow("no operation with the action 'http://tempuri.org/ILab/Tally'");
});

test.each([
  ['netHttp over POST', 'basicHttp'],
  ['basicHttp', 'netHttp over POST'],
  ['netHttp over WebSocket', 'wsHttp'],
  ['wsHttp', 'netHttp over WebSocket'],
  ['netTcp', 'basicHttp'],
  ['basicHttp', 'netTcp'],
])('a %s client of a %s service is pointed to the binding', async (ours, theirs) => {
  const binding = rowNamed(ours).binding();
  const address = (await openLab(rowNamed(theirs))).address.replace(/^[^:]+/, binding.scheme);
  await expect(temporary(wcf.createChannel(ILab, binding, address)).Count()).rejects.toThrow(/binding/);
});

test.each(BINDINGS)('on $name, leaving a using block lets the error of a failed call through', async (row) => {
  const { host, lab, connect } = await openLab(row);
  const use = async (options, call) => {
    await using client = connect(options);
    await call(client);
  };
  await expect(use({}, (client) => client.Crash())).rejects.toThrow(wcf.FaultException);
  await expect(use({ sendTimeout: 100, closeTimeout: 50 }, (client) => client.Hold({ gate: 'never' }))).rejects.toThrow(
    /sendTimeout/,
  );

  const cancel = new AbortController();
  void lab.logged('start cancelled').then(() => cancel.abort(new RangeError('enough')));
  await expect(
    use({ closeTimeout: 50 }, (client) => client.Hold({ gate: 'cancelled' }, { signal: cancel.signal })),
  ).rejects.toThrow('enough');

  void lab.logged('start last').then(() => host.abort());
  await expect(use({}, (client) => client.Hold({ gate: 'last' }))).rejects.toThrow(wcf.CommunicationException);
});
