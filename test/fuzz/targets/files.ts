// The files that users bring: config files and WSDL.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import * as wcf from '../../../shared/runtime/index.ts';
import { parseXml } from '../../../shared/runtime/xml/text-reader.ts';
import { writeXml } from '../../../shared/runtime/xml/text-writer.ts';
import { generateConfig, generateModule, importService } from '../../../shared/tools/index.ts';
import { parseDocument } from '../../../shared/tools/metadata/document.ts';
import { listFiles } from '../../../shared/tutor/folders.ts';
import { CASES } from '../../interop/every-type/cases.ts';
import type { Subject } from '../engine.ts';
import { mutateBytes, mutateText, mutateXml } from '../mutations.ts';
import type { Random } from '../random.ts';

function damagedFile(random: Random, text: string): Buffer {
  if (random.oneIn(10)) return mutateBytes(random, Buffer.from(`\ufeff${text}`, random.pick(['utf8', 'utf16le'])));
  return Buffer.from(random.oneIn(4) ? mutateText(random, text) : writeXml(mutateXml(random, parseXml(text))));
}

export function config(): Subject {
  const solutions = fileURLToPath(new URL('../../../solutions', import.meta.url));
  const files = listFiles(solutions).filter((file) => file.endsWith('.config'));
  const texts = files.map((file) => readFileSync(join(solutions, file), 'utf8'));
  return {
    generate: (random) => damagedFile(random, random.pick(texts)),
    run(input) {
      const { services, clients, problems } = wcf.parseConfig(input);
      return [services, clients, problems];
    },
  };
}

function wsdlFor(type: wcf.DataType, binding: wcf.Binding): string {
  const Problem = wcf.dataContract('Problem', { Code: wcf.int });
  const Echo = wcf.operation({ params: { value: type }, returns: type, faults: [Problem] });
  const host = new wcf.ServiceHost({ Echo() {} });
  host.addEndpoint(wcf.serviceContract('IEcho', { Echo }), binding, `${binding.scheme}://localhost:8000/Echo`);
  return writeXml(wcf.exportMetadata(host).singleWsdl());
}

export function wsdl(): Subject {
  const bindings = [wcf.basicHttpBinding(), wcf.netTcpBinding(), wcf.wsHttpBinding({ reliableSession: true })];
  // The simple types come first, and their documents are all alike.
  const types = Object.values(CASES).slice(18);
  const texts = types.map(({ type }, index) => wsdlFor(type, bindings[index % bindings.length]));
  return {
    generate: (random) => damagedFile(random, random.pick(texts)),
    run(input) {
      const service = importService({ documents: [parseDocument(input, 'fuzz.wsdl')], warnings: [] });
      generateConfig(service);
      // Whatever the names were, the code must parse.
      transformSync(generateModule(service), { loader: 'ts' });
    },
  };
}
