import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { scratchFolder } from '../scratch-folder.ts';
import { openShop } from '../tools/shop.ts';

await getReady();
const launcher = fileURLToPath(new URL('../../bin/wcf.js', import.meta.url));

function wcf(cwd: string, args: string[], input = '') {
  const env = { ...process.env, NO_COLOR: '1', INIT_CWD: cwd };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [launcher, ...args], { cwd, env }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

test("svcutil replaces its own file freely, another's only with consent, and backs up what differs", async () => {
  const [folder, { http }] = [scratchFolder(), await openShop()];
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const args = ['svcutil', http, '--out', 'proxy.ts', '--config', 'App.config'];
  writeFileSync(join(folder, 'proxy.ts'), 'mine');
  expect(await wcf(folder, args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--yes') });
  expect(read('proxy.ts')).toBe('mine');
  expect((await wcf(folder, [...args, '--yes'])).status).toBe(0);
  expect((await wcf(folder, args)).status).toBe(0);
  expect(read('proxy.ts.bak')).toBe('mine');
  expect(existsSync(join(folder, 'proxy.ts.2.bak'))).toBe(false);
  const edited = `${read('proxy.ts')}// my note\n`;
  writeFileSync(join(folder, 'proxy.ts'), edited);
  expect(await wcf(folder, args)).toMatchObject({ status: 0, stderr: expect.stringContaining('proxy.ts.2.bak') });
  expect(read('proxy.ts.2.bak')).toBe(edited);
  expect(read('proxy.ts')).toContain('export function createShopClient');
  expect(read('App.config')).toContain(`address="${http}"`);
});

test.each([
  ['config', 'none.config'],
  ['call', 'none.wsdl'],
  ['list', '--none'],
])('%s %s fails with one JSON value under --json', async (...args) => {
  const { status, stdout } = await wcf(scratchFolder(), [...args, '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([2, { error: expect.stringContaining(args[1]) }]);
});

test('call lists, calls, traces, and tells a fault from bad input', async () => {
  const [folder, { http }] = [scratchFolder(), await openShop()];
  writeFileSync(join(folder, 'args.json'), '\uFEFF{"total": 5}\r\n', 'utf16le');
  const [listed, fromFile, traced, fault, wrong] = await Promise.all([
    wcf(folder, ['call', http]),
    wcf(folder, ['call', http, 'Split', '@args.json', '--json']),
    wcf(folder, ['call', http, 'Add', '-', '--trace'], '{"amount": 3}'),
    wcf(folder, ['call', http, 'Buy', '{"name": "\\u001b[2Jink"}']),
    wcf(folder, ['call', http, 'Split', '--endpoint', 'WsHttpBinding_IShop']),
  ]);
  expect(listed.stdout).toContain('Buy(name: string): void, faults: SoldOut');
  expect(fromFile).toEqual({ status: 0, stdout: '{"result":2,"rest":1}\n', stderr: '' });
  expect(traced).toMatchObject({ status: 0, stdout: '3\n', stderr: expect.stringContaining('<amount>3</amount>') });
  expect([fault.status, JSON.parse(fault.stdout).fault.detail]).toEqual([1, { Name: '\u001b[2Jink' }]);
  expect(fault.stdout + fault.stderr).not.toContain('\u001b');
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean WSHttpBinding_IShop?') });
});

test('the tools take a sample or an exercise in place of an address or a file', { timeout: 60_000 }, async () => {
  const folder = scratchFolder();
  const run = (...args: string[]) => wcf(folder, [...args, '--workspace', folder]);
  const [called, generated, explained, silent] = await Promise.all([
    run('call', 'calculator-basic', 'Add', 'a=2', 'b=3'),
    run('svcutil', 'photo-lab', '--into', 'photo-lab', '--config', 'Client.config'),
    run('config', 'awards-config', '--json'),
    run('call', 'seed-bank'),
  ]);
  expect(called).toMatchObject({ status: 0, stdout: '5\n' });
  expect(generated.status).toBe(0);
  for (const file of ['proxy.ts', 'Client.config']) {
    expect(readFileSync(join(folder, 'metadata/photo-lab', file), 'utf8')).toContain('localhost:9030/Lab/orders');
  }
  expect(JSON.parse(explained.stdout)).toMatchObject({ services: [{}], clients: [{}, {}], problems: [] });
  expect(silent).toMatchObject({ status: 2, stderr: expect.stringContaining('publishes no metadata') });
});

test('a service with no metadata is told of the file that would turn it on', { timeout: 60_000 }, async () => {
  const folder = scratchFolder();
  const call = (name: string) => wcf(folder, ['call', name, '--workspace', folder]);
  expect(await call('go-live')).toMatchObject({ status: 2, stderr: expect.stringContaining('In Web.config') });
  expect(await call('quake-traces')).toMatchObject({ status: 2, stderr: expect.stringContaining('In App.config') });
});

test('chapter 10 opens with what wcf call prints', { timeout: 60_000 }, async () => {
  const lesson = readFileSync(new URL('../../chapters/10-metadata/README.md', import.meta.url), 'utf8');
  const [, command, quoted] = /```sh\nwcf (call .*?)\n```[^`]*```text\n(.*?)```/s.exec(lesson);
  const folder = scratchFolder();
  const { stdout } = await wcf(folder, [...command.split(' '), '--workspace', folder]);
  expect(stdout).toContain(quoted);
});

test.for([
  ['products', 'shop.xml', ['--save', 'shop.xml']],
  ['customers', 'data/customers/customers.db', []],
])('serve %s takes a damaged file for wrong input', { timeout: 60_000 }, async ([name, file, args]) => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'data/customers'), { recursive: true });
  writeFileSync(join(folder, file), 'A shopping list');
  const { status, stdout } = await wcf(folder, ['serve', name, ...args, '--any-port', '--workspace', folder]);
  expect(status).toBe(2);
  expect(stdout).toContain(`✗ Cannot keep the ${name} in`);
  expect(stdout).not.toContain('throw');
  expect(readFileSync(join(folder, file), 'utf8')).toBe('A shopping list');
});
