import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildOnce } from './build.ts';
import { PeerProcess } from './peer-process.ts';

const project = fileURLToPath(new URL('../dotnet', import.meta.url));
const program = join(project, 'bin', 'Peer.dll');

const QUIET = {
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_NOLOGO: '1',
  DOTNET_EnableDiagnostics: '0',
  NUGET_CERT_REVOCATION_MODE: 'offline',
};

/** Starts the scenario in dotnet/scenarios/NAME.cs, to converse with: `Peer.Say` and `Peer.Hear` are its side. */
export function startScenario(name: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): PeerProcess {
  const sources = readdirSync(project, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.cs(proj)?$/.test(file) && !/^(bin|obj)\b/.test(file))
    .map((file) => join(project, file));
  const options = ['--output', join(project, 'bin'), '--disable-build-servers', '--verbosity', 'quiet'];
  buildOnce(program, sources.sort(), ['dotnet', 'build', project, ...options], QUIET);
  return new PeerProcess('dotnet', [program, name, ...args], { env: { ...QUIET, ...env } });
}

/** Runs a scenario, and gives what its `Run` returns. */
export async function runScenario<T = Record<string, unknown>>(
  name: string,
  args: readonly string[] = [],
  env: NodeJS.ProcessEnv = {},
): Promise<T> {
  await using peer = startScenario(name, args, env);
  return await peer.read<T>();
}
