import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { basicHttpBinding, createChannel, operation, serviceContract, string } from '../../../shared/runtime/index.ts';
import { scratchFolder } from '../../scratch-folder.ts';

export const IGreeter = serviceContract('IGreeter', {
  Greet: operation({ params: { name: string }, returns: string }),
});

export const CONTRACT = `import { operation, serviceContract, string } from 'wcf-workshop';
export const IGreeter = serviceContract('IGreeter', { Greet: operation({ params: { name: string }, returns: string }) });`;

/** A service module whose operation has this body. */
export const greeter = (
  body: string,
  name = 'Greeter',
  contract = './contract.ts',
) => `import { IGreeter } from '${contract}';
export class ${name} {
  static contracts = [IGreeter];
  async Greet({ name }: { name: string }): Promise<string> { ${body} }
}`;

export const directive = (attributes: string) => `<%@ ServiceHost Language="C#" Debug="true" ${attributes} %>`;

export function write(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  return folder;
}

/** A folder with a greeter and its `.svc` file, and these files too. */
export const folderWith = (files: Record<string, string | Uint8Array> = {}) =>
  write(scratchFolder(), {
    'contract.ts': CONTRACT,
    'greeter.ts': greeter("return 'Hello ' + name;"),
    'Greeter.svc': directive('Service="Site.Greeter"'),
    ...files,
  });

export async function greet(address: string, name = 'Ada', binding = basicHttpBinding()) {
  await using client = createChannel(IGreeter, binding, address);
  return await client.Greet({ name });
}
