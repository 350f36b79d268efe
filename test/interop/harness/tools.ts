import { spawnSync } from 'node:child_process';
import { RABBITMQ_SERVER } from './rabbitmq.ts';

const PROBES = {
  dotnet: ['dotnet', '--version'],
  mono: ['mcs', '--version'],
  rabbitmq: ['test', '-x', RABBITMQ_SERVER],
  xmllint: ['xmllint', '--version'],
  zeep: ['/usr/bin/python3', '-c', 'import zeep'],
};

/** For `describe.skipIf(lacks('dotnet'))`. When CI is set nothing may be skipped, so a missing tool is an error. */
export function lacks(...tools: (keyof typeof PROBES)[]): boolean {
  const missing = tools.filter((tool) => {
    const [command = '', ...args] = PROBES[tool];
    return spawnSync(command, args, { stdio: 'ignore' }).status !== 0;
  });
  if (missing.length > 0 && process.env.CI) {
    throw new Error(`This suite needs ${missing.join(' and ')}, and may not be skipped in CI. See docs/interop.md.`);
  }
  return missing.length > 0;
}
