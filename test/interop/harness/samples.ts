import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PeerProcess } from './peer-process.ts';

const wcf = fileURLToPath(new URL('../../../bin/wcf.js', import.meta.url));

interface Listening {
  endpoints: { address: string; binding: string; contract: string }[];
  wsdl: string | null;
  page: string | null;
}

export interface ServedSample extends Listening, AsyncDisposable {
  process: PeerProcess;
  workspace: string;
  /** The address of the first endpoint with this binding (`basicHttpBinding`) and, if given, this contract. */
  address(binding: string, contract?: string): string;
}

/** Runs `wcf serve NAME --any-port --json`, in a workspace of its own, until disposed. */
export async function serveSample(name: string, args: readonly string[] = []): Promise<ServedSample> {
  const workspace = mkdtempSync(join(tmpdir(), 'wcf-interop-'));
  const options = ['--any-port', '--json', '--workspace', workspace];
  const server = new PeerProcess(process.execPath, [wcf, 'serve', name, ...options, ...args]);
  const stop = async (): Promise<void> => {
    await server[Symbol.asyncDispose]();
    rmSync(workspace, { recursive: true, force: true });
  };
  const listening = await server.read<Listening>().catch(async (error) => {
    await stop();
    throw error;
  });
  const address = (binding: string, contract?: string): string => {
    const found = listening.endpoints.find(
      (one) => one.binding === binding && (contract ?? one.contract) === one.contract,
    );
    if (found) return found.address;
    throw new Error(`${name} has no such ${binding} endpoint among ${JSON.stringify(listening.endpoints)}.`);
  };
  return { ...listening, process: server, workspace, address, [Symbol.asyncDispose]: stop };
}
