import { expect } from 'vitest';
import { FaultException, isFault, netTcpBinding, ServiceHost } from 'wcf-workshop';
import { check, closeAfterCheck, errorFrom, guard, hostService, until } from 'wcf-workshop/testing';
import { declareAll } from './client.ts';
import { ICustoms, UnknownGoods } from './contract.ts';
import { Customs } from './service.ts';

/** Stands in for customs, so that the client is judged apart from the service. */
async function openShakyCustoms(): Promise<{ calls: string[]; sessions: Set<object> }> {
  const calls: string[] = [];
  const sessions = new Set<object>();
  class ShakyCustoms {
    #agent = '';

    SignIn({ agent }: { agent: string }): void {
      calls.push('sign in');
      sessions.add(this);
      this.#agent = agent;
    }

    [Symbol.dispose](): void {
      sessions.delete(this);
    }

    Declare({ goods }: { goods: string }): string {
      calls.push(goods);
      if (goods === 'fireworks') throw new Error('This stand-in for customs crashes on fireworks.');
      if (goods === 'ivory') throw new FaultException('Ivory is banned.');
      if (goods === 'dust') throw new FaultException('No tariff.', { type: UnknownGoods, detail: { Goods: goods } });
      return `billed to ${this.#agent}`;
    }
  }
  const host = closeAfterCheck(new ServiceHost(ShakyCustoms));
  host.addEndpoint(ICustoms, netTcpBinding(), 'net.tcp://localhost:8080/Customs');
  await host.open();
  return { calls, sessions };
}

check('unknown goods get the declared fault, and the session goes on', 3, async () => {
  const { client } = await hostService(Customs, ICustoms, netTcpBinding());
  await client.SignIn({ agent: 'Hale' });
  for (const goods of ['moon rock', 'amber']) {
    const error = await errorFrom(client.Declare({ goods }), `Declaring ${goods}`);
    const detail = isFault(error, UnknownGoods) ? error.detail : 'no UnknownGoods detail';
    expect(detail, `the detail of the fault for ${goods}`).toEqual({ Goods: goods });
  }
  expect(await client.Declare({ goods: 'wool' }), 'the next declaration').toBe('8% duty, billed to Hale');
});

check('after each crash the client goes on in a new session', 4, async () => {
  const { calls } = await openShakyCustoms();
  const batch = ['fireworks', 'silk', 'fireworks', 'rice', 'salt'];
  expect(await declareAll('Moss', batch), 'the lines, when customs crashes on fireworks').toEqual([
    'fireworks: failed with FaultException',
    'silk: billed to Moss',
    'fireworks: failed with FaultException',
    'rice: billed to Moss',
    'salt: billed to Moss',
  ]);
  expect(calls.join(', '), 'the calls that customs got').toBe(
    'sign in, fireworks, sign in, silk, fireworks, sign in, rice, salt',
  );
});

check('the client ends its last session, whether that is healthy or faulted', 1, async () => {
  const { sessions } = await openShakyCustoms();
  for (const [batch, lastLine] of [
    [['fireworks', 'silk'], 'silk: billed to Lund'],
    [['silk', 'fireworks'], 'fireworks: failed with FaultException'],
  ] as const) {
    const lines = await declareAll('Lund', [...batch]);
    expect(lines.at(-1), `the last line for ${batch.join(', ')}`).toBe(lastLine);
    await until(() => sessions.size === 0, 'the end of the last session that declareAll began');
  }
});

guard('the client keeps a session that still works', async () => {
  const { calls } = await openShakyCustoms();
  expect(await declareAll('Reed', ['dust', 'ivory', 'silk']), 'the lines').toEqual([
    'dust: unknown goods',
    'ivory: failed with FaultException',
    'silk: billed to Reed',
  ]);
  expect(calls.join(', '), 'the calls, when customs refuses on purpose').toBe('sign in, dust, ivory, silk');
});
