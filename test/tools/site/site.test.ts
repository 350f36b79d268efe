import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { netHttpBinding, wsHttpBinding } from '../../../shared/runtime/index.ts';
import { type SiteOptions, startSite } from '../../../shared/tools/site/index.ts';
import { behavior, binding, endpoint, file, service } from '../../runtime/config/fixture.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { directive, folderWith, greet, greeter, write } from './fixture.ts';

async function siteWith(files: Record<string, string | Uint8Array> = {}, options: SiteOptions = {}) {
  const folder = folderWith(files);
  const log: string[] = [];
  const site = await startSite(folder, { port: 0, watch: false, log: (text) => log.push(text), ...options });
  onTestFinished(() => site.abort());
  const change = (changed: Record<string, string>) => write(folder, changed) && site.reload();
  return { site, folder, log, change, address: `${site.address}Greeter.svc` };
}

/** A greeter that tells when a call has reached it, and answers when it is let go. */
function heldGreeter() {
  let letGo = () => {};
  const reached = new Promise<void>((arrive) => {
    vi.stubGlobal(
      'hold',
      () =>
        new Promise<void>((resolve) => {
          letGo = resolve;
          arrive();
        }),
    );
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  return { source: greeter("await globalThis.hold(); return 'old';"), reached, letGo: () => letGo() };
}

describe('a site', () => {
  test('lists its endpoints at once, and runs a service only at its first request', async () => {
    const ran = vi.fn();
    vi.stubGlobal('ran', ran);
    const { site, address } = await siteWith({
      'greeter.ts': `${greeter("return 'Hi';")}; await globalThis.ran('service');`,
      'client.ts': "globalThis.ran('client');",
    });
    expect(site.endpoints).toEqual([
      { address, binding: { name: 'basicHttpBinding' }, contract: { name: 'IGreeter' } },
    ]);
    expect(ran).not.toHaveBeenCalled();
    expect(await Promise.all([greet(address), greet(address.toLowerCase())])).toEqual(['Hi', 'Hi']);
    expect(ran.mock.calls).toEqual([['service']]);
    expect(await (await fetch(site.metadataAddress ?? '')).text()).toContain(`location="${address}"`);
  });

  test('follows Web.config: relative addresses, activations and sub-folders', async () => {
    const activations =
      '<serviceActivations><add relativeAddress="~/v/None.svc" service="Site.Greeter"/></serviceActivations>';
    const { site, address } = await siteWith({
      'web.config': file(`${service(endpoint('address="ws"', 'wsHttpBinding', 'IGreeter'), 'name="Site.Greeter"')}
        <serviceHostingEnvironment>${activations}</serviceHostingEnvironment>`),
      'my admin/Other.svc': Buffer.from(
        `\uFEFF<%@servicehost\r\n service=Other codebehind='Other.svc.cs'%>`,
        'utf16le',
      ),
      'my admin/Other.svc.ts': greeter('return import.meta.url;', 'Other', '../contract.js'),
      'my admin/Web.config': file(behavior('<serviceMetadata httpGetEnabled="true"/>')),
    });
    expect(await greet(`${address}/ws`, 'A', wsHttpBinding())).toBe('Hello A');
    expect(await greet(`${site.address}v/None.svc/ws`, 'B', wsHttpBinding())).toBe('Hello B');
    expect(await greet(`${site.address}my admin/Other.svc`)).toMatch(/my%20admin\/Other.svc.ts$/);
    expect(site.metadataAddress).toBe(`${site.address}my%20admin/Other.svc?wsdl`);
    expect((await fetch(`${address}?wsdl`)).ok).toBe(false);
  });

  test('shares one copy of a module among its services, TypeScript or CommonJS', async () => {
    const counting = (name: string) =>
      `import counter from './counter.cjs';\n${greeter('return counter.next();', name)}`;
    const { site, address } = await siteWith({
      'counter.cjs': "let count = 0; exports.next = () => require('node:util').format('%d', ++count);",
      'greeter.ts': counting('Greeter'),
      'other.ts': counting('Other'),
      'Other.svc': directive('Service="Other"'),
    });
    expect([await greet(address), await greet(`${site.address}Other.svc`)]).toEqual(['1', '2']);
  });

  test.each([
    ['a syntax error', 'Service="Bad"', 'export class Bad {\n oops(', /bad.ts, line 2/],
    ['a missing import', 'Service="Bad"', "import './gone.ts';\nexport class Bad {}", /line 1: .*gone.ts/],
    [
      'a missing export',
      'Service="Bad"',
      "import { nope } from 'wcf-workshop';\nexport class Bad { x = nope }",
      /"wcf-workshop".*nope/,
    ],
    ['a module that throws', 'Service="Bad"', "export class Bad {}\nthrow new Error('no database');", /no database/],
    ['a misspelt class', 'Service="Greter"', '', /Did you mean 'Greeter'/],
    ['an unknown factory', 'Service="Greeter" Factory="My.Factory"', '', /My.Factory/],
    ['curly quotes', 'Service=“Greeter”', '', /curly/],
  ])('answers 500 for %s, while the others go on', async (_, attributes, source, reason) => {
    const { site, address } = await siteWith({ 'Bad.svc': directive(attributes), 'bad.ts': source });
    const response = await fetch(`${site.address}Bad.svc`);
    expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(reason)]);
    await expect(greet(`${site.address}Bad.svc`)).rejects.toThrow(reason);
    expect(await greet(address)).toBe('Hello Ada');
  });

  test('never serves a file', async () => {
    const { site } = await siteWith({ 'Web.config': file('') });
    for (const path of ['greeter.ts', 'Web.config', 'Greeter.svc/..%2fgreeter.ts', 'Greeter.svc.cs', '%']) {
      expect((await fetch(site.address + path)).status).toBe(404);
    }
    expect(await (await fetch(`${site.address}Greeter.svc`)).text()).not.toContain('ServiceHost');
  });

  test('keeps imports within a folder when told to', async () => {
    const { address } = await siteWith({}, { importsWithin: scratchFolder() });
    await expect(greet(address)).rejects.toThrow('outside the folder');
  });

  test('refuses a folder without services', async () => {
    await expect(startSite(scratchFolder(), { port: 0 })).rejects.toThrow('no .svc file');
  });
});

describe('a reload', () => {
  test.each([
    ['basicHttpBinding', '', undefined],
    [
      'netHttpBinding',
      '<webSocketSettings transportUsage="Always"/>',
      netHttpBinding({ webSocketSettings: { transportUsage: 'always' } }),
    ],
  ])(
    'lets a call in flight on %s finish on the old version, and gives new calls the new',
    async (name, inside, own) => {
      const held = heldGreeter();
      const { address, change } = await siteWith({
        'greeter.ts': held.source,
        'Web.config': file(service(endpoint('', name, 'IGreeter'), 'name="Greeter"') + binding(name, '', inside)),
      });
      const inFlight = greet(address, '', own);
      await held.reached;
      await change({ 'greeter.ts': greeter("return 'new';") });
      expect(await greet(address, '', own)).toBe('new');
      held.letGo();
      expect(await inFlight).toBe('old');
    },
  );

  test('refuses no call while versions come and go', async () => {
    const { address, change } = await siteWith();
    let isDone = false;
    const callers = [1, 2, 3].map(async () => {
      while (!isDone) await greet(address);
      return greet(address);
    });
    for (const version of [1, 2, 3, 4]) await change({ 'greeter.ts': greeter(`return 'v${version}';`) });
    isDone = true;
    expect(await Promise.all(callers)).toEqual(['v4', 'v4', 'v4']);
  });

  test.each([
    ['code', { 'greeter.ts': 'export class Greeter {' }],
    ['class', { 'greeter.ts': greeter('').replace('Greet(', 'Great(') }],
    ['config', { 'Web.config': '<configuration>' }],
    ['directive', { 'Greeter.svc': '' }],
  ])('keeps the old version after a broken edit of the %s', async (_, files) => {
    const { address, change, log } = await siteWith();
    await greet(address);
    await change(files);
    expect(await greet(address)).toBe('Hello Ada');
    expect(log).toContainEqual(expect.stringContaining('keeps its old version'));
  });

  test('happens by itself, and adds and removes services', async () => {
    const { site, folder, address } = await siteWith({}, { watch: true });
    await greet(address);
    rmSync(join(folder, 'Greeter.svc'));
    write(folder, { 'New.svc': directive('Service="Greeter"') });
    await vi.waitFor(() => greet(`${site.address}New.svc`), { timeout: 20_000 });
    await expect(greet(address)).rejects.toThrow('404');
  });
});

test('closing a site lets the call in flight finish', async () => {
  const held = heldGreeter();
  const { site, address } = await siteWith({ 'greeter.ts': held.source });
  const inFlight = greet(address);
  await held.reached;
  const closing = site.close();
  await expect(greet(address)).rejects.toThrow('503');
  held.letGo();
  expect(await inFlight).toBe('old');
  await closing;
});
