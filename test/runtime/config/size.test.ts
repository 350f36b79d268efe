import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadConfig } from 'wcf-workshop';
import { ConfigNode } from '../../../shared/runtime/config/node.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { bases, binding, configOf, endpoint, service } from './fixture.ts';

const many = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, n) => write(n)).join('');

test('a section with too many elements is refused', () => {
  const transport = `<httpTransport>${'<extendedProtectionPolicy/>'.repeat(10_000)}</httpTransport>`;
  expect(() => configOf(binding('customBinding', '', transport))).toThrow('more than 10000 elements');
});

test('a file cannot grow without end by naming another many times', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'more.config'), `<appSettings>${' '.repeat(2 ** 20)}</appSettings>`);
  const load = (count: number) => {
    writeFileSync(
      join(folder, 'App.config'),
      `<configuration>${'<appSettings file="more.config"/>'.repeat(count)}</configuration>`,
    );
    return loadConfig(join(folder, 'App.config'));
  };
  expect(load(3).problems).toEqual([]);
  expect(() => load(5)).toThrow('more than 4 MB together');
});

test('twice the endpoints and bindings are twice the reading', () => {
  const readingsOf = (count: number) => {
    const endpoints = (base: string) =>
      many(count, (n) => endpoint(`name="e${n}" address="${base}e${n}" bindingConfiguration="b${n}"`));
    const config = configOf(`${service(bases('http://localhost/') + endpoints(''))}
      <client>${endpoints('http://localhost/')}</client>
      <bindings><basicHttpBinding>${many(count, (n) => `<binding name="b${n}"/>`)}</basicHttpBinding></bindings>`);
    using text = vi.spyOn(ConfigNode.prototype, 'text');
    expect([config.problems, config.clients.length]).toEqual([[], count]);
    return text.mock.calls.length;
  };
  expect(readingsOf(100)).toBeLessThan(2.1 * readingsOf(50));
});
