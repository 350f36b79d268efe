import { expect, vi } from 'vitest';
import { basicHttpBinding, type Client, FaultException } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, connect, errorFrom, guard } from 'wcf-workshop/testing';
import { IPensions } from './contract.ts';
import { counters, log, startHost } from './host.ts';
import { Pensions } from './service.ts';

const member = { Name: 'Grace', Password: 'bluebell', TaxNumber: 'ZX998877' };

async function openPensions(): Promise<Client<typeof IPensions>> {
  closeAfterCheck(await startHost());
  log.length = 0;
  return connect(IPensions, basicHttpBinding(), 'http://localhost:8400/Pensions');
}

async function faultAt(client: Client<typeof IPensions>, age: number, who = member): Promise<FaultException> {
  const error = await errorFrom(client.Forecast({ member: who, age }), `Forecast at ${age}`);
  if (!(error instanceof FaultException)) throw error;
  return error;
}

function throwOnNextCall(error: Error): void {
  const forecast = vi.spyOn(Pensions.prototype, 'Forecast').mockImplementationOnce(() => {
    throw error;
  });
  afterCheck(() => forecast.mockRestore());
}

check('the log has every request, reply and fault', 2, async () => {
  const client = await openPensions();
  await client.Forecast({ member, age: 67 });
  await faultAt(client, 101);
  expect(log.length, 'the entries in the log after two calls').toBe(4);
  for (const [index, piece] of ['Grace', '1180', '101', 'Fault'].entries()) {
    expect(log[index], `log[${index}]`).toContain(piece);
  }
});

check('the log has no password and no tax number', 2, async () => {
  const client = await openPensions();
  await client.Forecast({ member, age: 61 });
  expect(log.join(), 'the log').toContain('Grace');
  for (const secret of [member.Password, member.TaxNumber]) expect(log.join(), 'the log').not.toContain(secret);
});

check('the counters count the calls', 1, async () => {
  const client = await openPensions();
  const before = counters.read('Forecast').calls;
  for (const age of [60, 62, 64]) await client.Forecast({ member, age });
  expect(counters.read('Forecast').calls - before, 'the calls counted, out of three').toBe(3);
});

check("a RangeError becomes the sender's fault", 3, async () => {
  const client = await openPensions();
  for (const age of [45, 59]) {
    const { reason, code } = await faultAt(client, age);
    expect(reason, `the reason for the age ${age}`).toBe(`Nobody can retire at ${age}.`);
    // SOAP 1.1 sends a code such as 'BadAge' in place of Sender.
    expect(code.isReceiverFault ? 'Receiver' : 'Sender', 'the side that the fault blames').toBe('Sender');
  }
  throwOnNextCall(new RangeError('The scheme is closed.'));
  expect((await faultAt(client, 65)).reason, 'the reason for another RangeError').toBe('The scheme is closed.');
});

guard("other errors stay hidden, and the service's own faults stay as they are", async () => {
  const client = await openPensions();
  expect((await faultAt(client, 120)).reason, 'the reason for the age 120').not.toContain('LIFE_2019');
  const { reason } = await faultAt(client, 65, { ...member, Password: '' });
  expect(reason, 'the reason for an empty password').toBe('Sign in first.');
});
