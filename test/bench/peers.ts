import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildOnce } from '../interop/harness/build.ts';
import { PeerProcess } from '../interop/harness/peer-process.ts';

/** The first line that a host says. Only ours has `tcp`. */
export interface Addresses {
  readonly http: string;
  readonly tcp?: string;
}

export function programPath(name: string): string {
  return fileURLToPath(new URL(`programs/${name}`, import.meta.url));
}

/** Starts one of the Node programs, in a process of its own. */
export function startProgram(name: string, ...args: string[]): PeerProcess {
  return new PeerProcess(process.execPath, ['--expose-gc', programPath(`${name}.js`), ...args]);
}

/** Starts SoapCore's host, in a release build; or gives undefined where the .NET SDK is not installed. */
export function startSoapCore(): PeerProcess | undefined {
  if (spawnSync('dotnet', ['--version']).status !== 0) return undefined;
  const [project, source] = [programPath('soapcore/Host.csproj'), programPath('soapcore/Program.cs')];
  const output = programPath('soapcore/bin/Host.dll');
  const build = ['build', project, '-c', 'Release', '-o', programPath('soapcore/bin'), '--disable-build-servers'];
  buildOnce(output, [project, source], ['dotnet', ...build], { DOTNET_CLI_TELEMETRY_OPTOUT: '1' });
  return new PeerProcess('dotnet', [output], { cwd: programPath('soapcore/bin') });
}

/** Gives a program one line, and waits for its answer. */
export function ask<T = unknown>(program: PeerProcess, question: object = {}): Promise<T> {
  program.write(JSON.stringify(question));
  return program.read<T>();
}
