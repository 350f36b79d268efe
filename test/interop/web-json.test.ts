import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { DateTime, dateTime, deserializeJson, serializeJson } from 'wcf-workshop';
import { CASES, PEER_ZONE } from './every-type/cases.ts';
import { lacks, type PeerProcess, startScenario } from './harness/index.ts';

const REFERENCES = ['references', 'referenceInObject'];
/** JSON keeps only milliseconds, and does not say of what type a primitive in an `object` is. */
const INEXACT = ['dateTime', 'object'];
const APART = [...REFERENCES, 'localDateTime'];

async function ask(peer: PeerProcess, name: string, documents: string[]) {
  peer.write(JSON.stringify({ case: name, documents }));
  return peer.read<{ written: string[]; reread: string[] }>();
}

describe.skipIf(lacks('dotnet'))(".NET's DataContractJsonSerializer", () => {
  let peer: PeerProcess;
  beforeAll(() => {
    peer = startScenario('WebJson', [], { TZ: 'UTC' });
  });
  afterAll(() => peer?.[Symbol.asyncDispose]());

  it.each(Object.keys(CASES).filter((name) => !APART.includes(name)))(
    'reads our %s, and writes it as we do',
    async (name) => {
      const { type, values: all, essence = (value) => value } = CASES[name];
      // The last case of `object` is a dictionary, which .NET cannot read back from its own JSON.
      const values = name === 'object' ? all.slice(0, -1) : all;
      const ours = values.map((value) => serializeJson(type, value));
      const answer = await ask(peer, name, ours);
      const written = answer.written.slice(0, values.length);
      expect(answer.reread).toEqual(written);
      expect(ours.map((json) => json.replace(/"(NaN|-?INF)"/g, '$1'))).toEqual(written);

      const read = written.map((json) => deserializeJson(type, json));
      expect(read.map((value) => serializeJson(type, value))).toEqual(ours);
      if (!INEXACT.includes(name)) expect(read.map(essence)).toStrictEqual(values.map(essence));
    },
  );

  it.each(REFERENCES)('refuses %s, as we do', async (name) => {
    const { type, values } = CASES[name];
    expect((await ask(peer, name, [])).written[0]).toMatch(/^Refused.*IsReference/);
    expect(() => serializeJson(type, values[0])).toThrow('isReference');
  });

  it('agrees on the instant and the offset of a local time', async () => {
    await using western = startScenario('WebJson', [], PEER_ZONE);
    const elsewhere = serializeJson(dateTime, DateTime.parse('2026-12-20T18:45:00+05:45'));
    const { written, reread } = await ask(western, 'localDateTime', [elsewhere]);
    expect(reread).toEqual(written);
    expect(String(deserializeJson(dateTime, written[0]))).toBe('2026-12-20T09:30:00-03:30');
  });
});
