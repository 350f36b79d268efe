import { join } from 'node:path';
import type { ClientCredentials } from '../runtime/channels/credentials.ts';
import { dataDirectory } from '../runtime/data-directory.ts';
import { messageOf } from '../runtime/errors.ts';
import { usePrivateNetwork } from '../testing/network/index.ts';
import { compileModules } from '../tools/hosting/modules.ts';
import { type ImportedService, importService, loadMetadataWith } from '../tools/index.ts';
import { type Application, asApplication, describeListening } from '../tutor/child/application.ts';
import type { Listening } from '../tutor/child/protocol.ts';
import { queuesServed } from '../tutor/child/queues.ts';
import { type Stage, stageFiles } from '../tutor/child/stage.ts';
import { type Program, programOf } from '../tutor/running/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';
import { courseItem } from './course-item.ts';
import { type CredentialOptions, credentialsFrom, trustingOwnHost } from './credentials.ts';

type Use<T> = (service: ImportedService, credentials: ClientCredentials) => Promise<T>;

/** How to turn metadata on, in the file where the program sets up its host. */
function howToPublish({ files }: Program): string {
  const element = 'a behavior with <serviceMetadata httpGetEnabled="true"/>';
  if (files.has('Web.config')) return `In Web.config, give its service ${element}.`;
  if (files.has('App.config')) return `In App.config, give its service an http base address and ${element}.`;
  return 'Give its host an http base address and the behavior serviceMetadata({ httpGetEnabled: true }).';
}

/** Where a program that is listening describes itself. */
export function metadataAddress(program: Program, { wsdl, endpoints }: Listening): string {
  const address = wsdl ?? endpoints.find(({ contract }) => contract === 'IMetadataExchange')?.address;
  if (address) return address;
  throw new UserError(
    `${program.id} publishes no metadata, which is all that the tools work from.`,
    howToPublish(program),
  );
}

/**
 * Reads the metadata at addresses or in files, and hands the service to `use`. A sample or an exercise is hosted
 * meanwhile on a private network, so its metadata has the addresses as written, whichever ports are really free.
 */
export async function withService<T>(
  context: Context,
  sources: readonly string[],
  options: CredentialOptions,
  use: Use<T>,
): Promise<T> {
  const given = credentialsFrom(options);
  const item = sources.length === 1 ? courseItem(context, sources[0] ?? '') : undefined;
  if (!item) return use(importService(await loadMetadataWith(given, ...sources)), given);

  const program = programOf(item, context.workspace);
  const stage = await stageFiles(program.files);
  const application = await start(program, stage);
  try {
    const credentials = trustingOwnHost(given, dataDirectory());
    const address = metadataAddress(program, describeListening(application));
    return await use(importService(await loadMetadataWith(credentials, address)), credentials);
  } finally {
    await aside(() => queuesServed(application).finally(() => application.close()));
  }
}

async function start({ id, files }: Program, { dir, dataDir }: Stage): Promise<Application> {
  if (!files.has('host.ts')) throw new UserError(`${id} has no host.ts, so it has no metadata.`);
  usePrivateNetwork();
  process.env.WCF_DATA_DIR ||= dataDir;
  // What a service logs during a call must not mix with the result.
  console.log = console.info = console.error;
  const file = join(dir, 'host.ts');
  try {
    return await aside(async () => {
      const { startHost } = await (await compileModules([file], dir)).load(file);
      if (typeof startHost !== 'function') throw new Error('host.ts does not export startHost.');
      return asApplication(await startHost());
    });
  } catch (error) {
    throw new UserError(`The host of ${id} did not open. ${messageOf(error)}`, `\`wcf run ${id}\` shows where.`, 1);
  }
}

/** Runs a program's own code with its output on standard error, as standard output is the tool's. */
async function aside<T>(action: () => T): Promise<Awaited<T>> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await action();
  } finally {
    process.stdout.write = write;
  }
}
