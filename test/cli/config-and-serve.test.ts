import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { netTcpBinding } from '../../shared/runtime/index.ts';
import { bases, endpoint, file, service } from '../runtime/config/fixture.ts';
import { folderWith, greet, greeter, write } from '../tools/site/fixture.ts';
import { folderWith as courseCopy, sample, wcf } from '../tutor/checker/fixture.ts';

const TCP = file(
  service(
    bases('net.tcp://localhost:8080/G') + endpoint('address="tcp"', 'netTcpBinding', 'A.IGreeter'),
    'name="A.Greeter"',
  ),
);
const within = (cwd: string) => ({ cwd, env: { ...process.env, INIT_CWD: cwd, WCF_WORKSPACE: join(cwd, '.work') } });
const run = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, [wcf, ...args], { ...within(cwd), encoding: 'utf8' });

async function serve(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [wcf, 'serve', ...args, '--any-port', '--json'], within(cwd));
  onTestFinished(() => void child.kill());
  const [line] = await once(createInterface(child.stdout), 'line');
  return { child, ...JSON.parse(line) };
}

test('wcf config prints endpoints and problems, and its status says how grave they are', () => {
  const folder = folderWith({
    'good.config': TCP,
    'bad.config': TCP.replace('address=', 'adress='),
    'torn.config': '<a>\n</b>',
  });
  const good = run(folder, 'config', 'good.config', '--json');
  expect([good.status, JSON.parse(good.stdout)]).toEqual([
    0,
    {
      services: [
        {
          name: 'A.Greeter',
          endpoints: [{ address: 'net.tcp://localhost:8080/G/tcp', binding: 'netTcpBinding', contract: 'A.IGreeter' }],
        },
      ],
      clients: [],
      problems: [{ line: 1, severity: 'warning', message: expect.stringContaining('SecurityMode.None') }],
    },
  ]);
  expect(run(folder, 'config', 'bad.config')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Line 1: error'),
  });
  const torn = run(folder, 'config', 'torn.config', '--json');
  expect([torn.status, JSON.parse(torn.stdout).problems]).toMatchObject([2, [{ line: 2, severity: 'error' }]]);
});

test('wcf serve FILE gives a module default endpoints and metadata, and keeps its output out of the JSON', async () => {
  const folder = folderWith({ 'greeter.ts': `console.log('loading');${greeter("return 'Hi';")}` });
  const { endpoints, wsdl } = await serve(folder, 'greeter.ts');
  expect(await greet(endpoints[0].address)).toBe('Hi');
  expect((await fetch(wsdl)).status).toBe(200);
});

test.skipIf(process.platform === 'win32')('wcf serve under npm stops when the shell between them dies', async () => {
  const { cwd, env } = within(folderWith({}));
  const script = '"$0" "$1" serve greeter.ts --any-port --json; exit';
  const shell = spawn('sh', ['-c', script, process.execPath, wcf], {
    cwd,
    env: { ...env, npm_lifecycle_script: 'node bin/wcf.js' },
  });
  const [line] = await once(createInterface(shell.stdout), 'line');
  shell.kill();
  await once(shell, 'close');
  await expect(fetch(JSON.parse(line).wsdl)).rejects.toThrow();
});

test('wcf serve FILE uses the App.config beside it', async () => {
  const { endpoints, wsdl } = await serve(folderWith({ 'app.config': TCP }), 'greeter.ts');
  expect(await greet(endpoints[0].address, 'B', netTcpBinding())).toBe('Hello B');
  expect(wsdl).toBeNull();
});

test('wcf serve FILE refuses a config file that names another class', () => {
  const folder = folderWith({ 'old.config': TCP.replace('A.Greeter', 'A.Welcomer') });
  const { status, stderr } = run(folder, 'serve', 'greeter.ts', '--config', 'old.config', '--any-port');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/old.config, line 1: .*Welcomer.*end in Greeter/)]);
});

test('wcf run starts the site that a sample returns from its host.ts', () => {
  const folder = folderWith({});
  const sampleFiles = {
    'host.ts': `import { startSite } from 'wcf-workshop/site';
      export const startHost = () => startSite(new URL('.', import.meta.url), { port: 8000 });`,
    'client.ts': `import { basicHttpBinding, createChannel } from 'wcf-workshop';
      import { IGreeter } from './contract.ts';
      const client = createChannel(IGreeter, basicHttpBinding(), 'http://localhost:8000/Greeter.svc');
      export const runClient = async () => console.log(await client.Greet({ name: 'site' }));`,
  };
  const course = courseCopy({}, join(sample.dir, '../../..'));
  const dir = join(course, 'chapters', '01-counting', sample.id);
  cpSync(write(folder, sampleFiles), dir, { recursive: true });
  const { env } = within(course);
  const ran = spawnSync(process.execPath, [wcf, 'run', sample.id], {
    env: { ...env, WCF_COURSE: course },
    encoding: 'utf8',
  });
  expect(ran).toMatchObject({ status: 0, stdout: expect.stringContaining('Hello site') });
});

test.skipIf(process.platform === 'win32')('wcf serve FOLDER finishes its call in flight on SIGTERM', async () => {
  const body =
    "console.error('arrived'); await new Promise((go) => process.once('SIGTERM', () => setImmediate(go))); return 'done';";
  const { child, endpoints } = await serve(folderWith({ 'greeter.ts': greeter(body) }), '.');
  const call = greet(endpoints[0].address);
  for await (const line of createInterface(child.stderr)) if (line === 'arrived') break;
  const exit = once(child, 'exit');
  child.kill('SIGTERM');
  expect(await call).toBe('done');
  expect(await exit).toEqual([0, null]);
});

test("wcf serve finds a lesson's workspace/playground folder in a workspace that is elsewhere", async () => {
  const folder = folderWith({});
  const typed = 'workspace/playground/customers';
  expect(run(folder, 'serve', typed)).toMatchObject({ status: 2, stderr: expect.stringContaining('play customers') });
  run(folder, 'play', 'customers');
  const { endpoints } = await serve(folder, typed);
  expect(endpoints[0].address).toMatch(/Customers\.svc$/);
});
