import { fileURLToPath } from 'node:url';
import { buildOnce } from './build.ts';
import { PeerProcess } from './peer-process.ts';

const inMono = (path: string): string => fileURLToPath(new URL(`../mono/${path}`, import.meta.url));

export interface MonoHost extends AsyncDisposable {
  address: string;
  process: PeerProcess;
}

/** Builds mono/NAME.cs and starts it. */
export function startMono(name: string, args: readonly string[]): PeerProcess {
  const program = inMono(`bin/${name}.exe`);
  const sources = [inMono(`${name}.cs`), inMono('Hosting.cs')];
  const libraries = ['ServiceModel', 'ServiceModel.Web', 'IdentityModel', 'Runtime.Serialization'];
  buildOnce(program, sources, ['mcs', ...libraries.map((each) => `-r:System.${each}`), `-out:${program}`, ...sources]);
  return new PeerProcess('mono', [program, ...args]);
}

/**
 * Builds mono/NAME.cs, whose `Main` calls `Hosting.Serve`, and runs it until disposed.
 * The first argument is the binding: `basicHttp`, `wsHttp` or `netTcp`.
 */
export async function startMonoHost(name: string, args: readonly string[] = ['basicHttp']): Promise<MonoHost> {
  const host = startMono(name, args);
  return {
    address: await host.read<string>(),
    process: host,
    [Symbol.asyncDispose]: () => host[Symbol.asyncDispose](),
  };
}
