import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect } from 'vitest';
import { netTcpBinding, type OperationContext } from 'wcf-workshop';
import { check, closeAfterCheck, connect, eventually, guard, hostService } from 'wcf-workshop/testing';
import { ILicences } from './contract.ts';
import { startHost } from './host.ts';
import { pool } from './pool.ts';
import { Licences } from './service.ts';

let sessionEnded: Promise<void>;

/** The learner's service, which also tells the check when the host is done with the latest caller's session. */
class Watched extends Licences {
  override Borrow(args?: unknown, context?: OperationContext): boolean {
    if (context) sessionEnded = context.sessionEnded;
    return Reflect.apply(super.Borrow, this, [args, context]);
  }
}

async function freeAfterSession(): Promise<number> {
  await eventually(sessionEnded, 'the end of the session');
  await setImmediate();
  return pool.free;
}

beforeEach(() => {
  pool.free = 2;
});

check('a licence comes back when its client closes', 3, async () => {
  const { client } = await hostService(Watched, ILicences, netTcpBinding());
  await client.Borrow();
  await client.Borrow();
  await client.close();
  expect(await freeAfterSession(), 'the free licences after the only user has closed').toBe(2);
});

check('a licence comes back when its client vanishes', 2, async () => {
  const { address, client } = await hostService(Watched, ILicences, netTcpBinding());
  await connect(ILicences, netTcpBinding(), address).Borrow();
  await client.Borrow();
  client.abort();
  expect(await freeAfterSession(), 'the free licences after one of two users has vanished').toBe(1);
});

check('the host ends a session that is idle for five minutes', 2, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  const minutes = endpoints[0].binding.receiveTimeout / 60_000;
  expect(minutes, "the minutes for which the host's binding keeps an idle session").toBe(5);
  const client = connect(ILicences, netTcpBinding(), 'net.tcp://localhost:8080/Licences');
  expect(await client.Borrow(), 'the first Borrow').toBe(true);
});

guard('a third user is refused, and frees nothing by leaving', async () => {
  const { address, client: third } = await hostService(Watched, ILicences, netTcpBinding());
  await connect(ILicences, netTcpBinding(), address).Borrow();
  await connect(ILicences, netTcpBinding(), address).Borrow();
  expect(await third.Borrow(), 'Borrow while two others hold the licences').toBe(false);
  await third.close();
  expect(await freeAfterSession(), 'the free licences after the refused user has left').toBe(0);
});
