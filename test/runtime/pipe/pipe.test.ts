import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AddressAccessDeniedException, AddressAlreadyInUseException } from 'wcf-workshop';
import { pipePath, privatePipePath } from '../../../shared/runtime/pipe/pipe-path.ts';
import { rowNamed } from '../behaviour/bindings.ts';
import { failureOf, openLab } from '../behaviour/lab.ts';

const pipe = rowNamed('netNamedPipe');
const long = new URL(`net.pipe://localhost/${'deep/'.repeat(100)}`);

describe("a pipe's path", () => {
  it('fits on macOS, whatever the address and the temporary folder', () => {
    for (const temporaryFolder of ['/var/folders/zz/zyxvpxvq6csfxvn_n0000000000000/T', `/${'é'.repeat(40)}`]) {
      expect(Buffer.byteLength(pipePath(long, { userId: 501, home: '/', temporaryFolder }))).toBeLessThan(104);
    }
  });

  it('is a named pipe on Windows, and differs between users', () => {
    const [ann, bob] = ['C:\\Users\\Ann', 'C:\\Users\\Bob'].map((home) =>
      pipePath(long, { userId: undefined, home, temporaryFolder: '' }),
    );
    expect(ann).toMatch(/^\\\\\.\\pipe\\[\w-]+$/);
    expect(ann).not.toBe(bob);
  });

  it('cannot have a port or another machine', () => {
    expect(() => pipePath(new URL('net.pipe://localhost:80/a'))).toThrow('Write net.pipe://localhost/a.');
    expect(() => pipePath(new URL('net.pipe://elsewhere.invalid/a'))).toThrow('stays on one machine');
  });
});

describe.skipIf(process.platform === 'win32')('a local socket', () => {
  it('lives in a private folder, and is gone after closing', async () => {
    const { host, address } = await openLab(pipe);
    const path = pipePath(new URL(address));
    expect(statSync(path).isSocket()).toBe(true);
    expect(statSync(dirname(path)).mode & 0o777).toBe(0o700);
    await host.close();
    expect(existsSync(path)).toBe(false);
  });

  it('is refused in a folder that others can enter', () => {
    const folder = mkdtempSync(join('/tmp', 'wcf-'));
    vi.stubEnv('TMPDIR', folder);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(folder, { recursive: true });
    });
    expect(tmpdir()).toBe(folder);
    chmodSync(dirname(privatePipePath(long)), 0o755);
    expect(() => privatePipePath(long)).toThrow(AddressAccessDeniedException);
  });

  it('is not taken from a running program, but is from one that crashed', async () => {
    const base = pipe.base();
    const row = { ...pipe, base: () => base };
    const path = privatePipePath(new URL(`${base}lab`));
    const script = "require('net').createServer().listen(process.argv[1], () => console.log('ready'))";
    const rival = spawn(process.execPath, ['-e', script, path]);
    onTestFinished(() => void rival.kill());
    await once(rival.stdout, 'data');
    expect(await failureOf(openLab(row))).toBeInstanceOf(AddressAlreadyInUseException);
    rival.kill('SIGKILL');
    await once(rival, 'exit');
    expect(existsSync(path)).toBe(true);
    expect(await (await openLab(row)).client.Count()).toBe(1);
  });
});
