import { constants, copyFileSync, existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { escapeHiddenInLines, GENERATED_MARK, generateConfig, generateModule } from '../tools/index.ts';
import { shownPath } from '../tutor/as-typed.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import { readText, readTextIfPresent } from '../tutor/text-file.ts';
import { UserError } from '../tutor/user-error.ts';
import { writeAtomically } from '../tutor/workspace/files.ts';
import type { Context } from './context.ts';
import type { CredentialOptions } from './credentials.ts';
import { withService } from './described-service.ts';
import { runTool } from './tool-errors.ts';

interface Options extends CredentialOptions {
  readonly out?: string;
  readonly config?: string;
  readonly into?: string;
}

/** With `--into`, the files go in the learner's copy of a sample or an exercise, and the code in proxy.ts by default. */
function destinations({ course, workspace }: Context, { out, config, into }: Options): Options {
  if (into === undefined) return { out, config };
  const folder = workspace.prepare(resolveName(course, into, 'sample', 'exercise'));
  return { out: resolve(folder, out ?? 'proxy.ts'), config: config && resolve(folder, config) };
}

/** `wcf svcutil`: writes contracts and a typed client from a service's metadata. Without `--out` it prints them. */
export default async function svcutil(context: Context, sources: string[], options: Options): Promise<void> {
  const { out, config } = destinations(context, options);
  if (out !== undefined && config !== undefined && resolve(out) === resolve(config)) {
    throw new UserError('--out and --config name the same file.', 'Give each a file of its own.');
  }
  const service = await runTool(() => withService(context, sources, options, async (described) => described));
  const code = generateModule(service);
  const files = new Map<string, string>();
  if (out !== undefined) files.set(resolve(out), code);
  if (config !== undefined) files.set(resolve(config), generateConfig(service));
  await writeWithBackups(context, files);

  for (const warning of service.warnings) context.warn(`Warning: ${warning}`);
  const contracts = service.contracts.map(({ contract }) => contract.name);
  if (context.json) {
    context.printJson({
      files: [...files.keys()],
      contracts,
      warnings: service.warnings,
      code: out ? undefined : code,
    });
  } else if (out === undefined) {
    process.stdout.write(code);
  } else {
    const paths = [...files.keys()].map((path) => shownPath(path));
    context.print(escapeHiddenInLines(`Wrote ${paths.join(' and ')}, for ${contracts.join(', ')}.`));
  }
}

/** Writes each text at its path. Nothing is written until the user has agreed to replace any that was not generated. */
async function writeWithBackups(context: Context, files: ReadonlyMap<string, string>): Promise<void> {
  const replaced = [...files].filter(([path, text]) => holdsOtherText(path, text)).map(([path]) => path);
  for (const path of replaced.filter((each) => !isGenerated(each))) {
    if (await context.confirm(`${shownPath(path)} was not generated. Replace it, and keep a backup?`)) continue;
    throw new UserError('Nothing was written.', 'Name another file.');
  }
  for (const path of replaced) context.warn(`The old file is now ${shownPath(backUp(path))}`);
  for (const [path, text] of files) writeAtomically(path, text);
}

/** Whether writing `text` would lose something. A generated file counts too, since it may have been edited. */
function holdsOtherText(path: string, text: string): boolean {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${shownPath(path)} is a folder.`, 'Name a file, such as proxy.ts.');
  }
  const old = readTextIfPresent(path) ?? '';
  return old.trim() !== '' && old !== text;
}

function isGenerated(path: string): boolean {
  const heading = readText(path).split('\n', 2);
  return heading.some((line) => line.includes(GENERATED_MARK));
}

function backUp(path: string): string {
  let backup = `${path}.bak`;
  for (let count = 2; existsSync(backup); count++) backup = `${path}.${count}.bak`;
  copyFileSync(path, backup, constants.COPYFILE_EXCL);
  return backup;
}
