import { existsSync } from 'node:fs';
import chalk from 'chalk';
import type { ClientCredentials } from '../runtime/channels/credentials.ts';
import { escapeHidden, importService, isAddress, loadMetadataWith, startTestClient } from '../tools/index.ts';
import css from '../tools/test-client/page.css';
import html from '../tools/test-client/page.html';
import { builtPath } from '../tutor/installation.ts';
import { exitStatusAfter, runProgram } from '../tutor/running/index.ts';
import { readText } from '../tutor/text-file.ts';
import type { Context } from './context.ts';
import { itemCalled } from './course-item.ts';
import { type CredentialOptions, credentialsFrom, trustingOwnHost } from './credentials.ts';
import { metadataAddress } from './described-service.ts';
import { interruption } from './interruption.ts';
import { portIn } from './port.ts';
import { chooseProgram, lastingDataDir, outputOptions, servingLimits } from './programs.ts';
import { runTool } from './tool-errors.ts';

/** `wcf test-client`: serves a page for calling a service. A sample or an exercise is hosted first, on free ports. */
export default async function testClient(
  context: Context,
  [target]: string[],
  { port: portText = '0', ...options }: CredentialOptions & { port?: string },
): Promise<number> {
  const port = portIn(portText);
  const credentials = credentialsFrom(options);
  if (target !== undefined && isMetadata(context, target)) {
    await servePage(context, target, port, credentials);
    return 0;
  }
  const program = chooseProgram(context, target);
  const dataDir = lastingDataDir(context, program);
  // The page's calls to a queue must go to the host's.
  process.env.WCF_DATA_DIR = dataDir;
  const { problem } = await runProgram(program, {
    ...outputOptions(context),
    parts: 'host',
    network: 'any-port',
    dataDir,
    limits: servingLimits,
    whileListening: async (listening) =>
      servePage(context, metadataAddress(program, listening), port, trustingOwnHost(credentials, dataDir)),
  });
  return exitStatusAfter(problem);
}

/** An address or a path, as against the name of a sample or an exercise. */
function isMetadata(context: Context, target: string): boolean {
  if (isAddress(target) || /\.(wsdl|xml|xsd)$/i.test(target)) return true;
  return target !== '.' && existsSync(target) && !itemCalled(context, target);
}

async function servePage(
  context: Context,
  source: string,
  port: number,
  credentials: ClientCredentials,
): Promise<void> {
  const service = await runTool(async () => importService(await loadMetadataWith(credentials, source)));
  const script = readText(builtPath('tools/test-client/browser/page.browser.ts'));
  const client = await runTool(() => startTestClient(service, { html, css, script }, port, credentials));
  const interrupted = interruption();
  for (const warning of service.warnings) context.warn(`Warning: ${warning}`);
  if (context.json) {
    const endpoints = service.endpoints.map(({ address, binding, contract }) => ({
      address,
      binding: binding?.name ?? null,
      contract: contract.name,
    }));
    context.printJson({ endpoints, wsdl: source, page: client.url });
  } else {
    context.print(`The test client for ${escapeHidden(service.name)} is at ${chalk.cyan(client.url)}`);
    context.print('Open that in a browser. Press Ctrl+C to stop.');
  }
  await interrupted;
  await client.close();
}
