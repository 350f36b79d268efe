// Small WSDL documents written by hand, and ways to put generated code to work.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import * as wcf from 'wcf-workshop';
import { soapFormatter } from '../../shared/runtime/formatting/formatter.ts';
import { importService, loadMetadata } from '../../shared/tools/index.ts';
import { scratchFolder } from '../scratch-folder.ts';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" xmlns:u="urn:u"';

export const schema = (content: string, namespace = 'urn:t', form = 'qualified') =>
  `<xs:schema ${XS} targetNamespace="${namespace}" elementFormDefault="${form}">${content}</xs:schema>`;
export const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
export const record = (name: string, content = '') =>
  `<xs:complexType name="${name}">${sequence(content)}</xs:complexType>`;
export const field = (name: string, type = 'xs:string', more = '') =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
const wrapper = (name: string, content: string) =>
  `<xs:element name="${name}"><xs:complexType>${sequence(content)}</xs:complexType></xs:element>`;
/** The two wrapper elements of an operation. */
export const wrappers = (name: string, params = '', result = '') =>
  wrapper(name, params) + wrapper(`${name}Response`, result);

/** A document/literal service in urn:t, whose actions are all empty, as many toolkits leave them. */
export function wsdl(types: string, operations = ['Go'], { policy = '', address = 'http://127.0.0.1:1/' } = {}) {
  const each = (write: (name: string) => string) => operations.map(write).join('\n');
  const message = (name: string) => `<message name="${name}"><part name="parameters" element="t:${name}"/></message>`;
  const body = '<soap:body use="literal"/>';
  return `<definitions ${XS} targetNamespace="urn:t" xmlns="http://schemas.xmlsoap.org/wsdl/"
    xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:p="http://schemas.xmlsoap.org/ws/2004/09/policy">
  <types>${types}</types>
  ${each((name) => message(name) + message(`${name}Response`))}
  <portType name="IThing">
    ${each((name) => `<operation name="${name}"><input message="t:${name}"/><output message="t:${name}Response"/></operation>`)}
  </portType>
  <binding name="Plain" type="t:IThing">${policy && `<p:Policy>${policy}</p:Policy>`}
    <soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
    ${each((name) => `<operation name="${name}"><soap:operation soapAction=""/><input>${body}</input><output>${body}</output></operation>`)}
  </binding>
  <service name="Thing"><port name="Door" binding="t:Plain"><soap:address location="${address}"/></port></service>
</definitions>`;
}

/** Writes files into a new folder, and gives the path of the first. */
export function onDisk(files: Record<string, string | Uint8Array>): string {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, Object.keys(files)[0]);
}

export const importFrom = async (source: string) => importService(await loadMetadata(source));
export const importText = (text: string | Uint8Array) => importFrom(onDisk({ 'thing.wsdl': text }));

/** The exports of generated code. */
export function load(source: string) {
  const module = { exports: {} };
  new Function('require', 'module', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(() => wcf, module);
  return module.exports as Record<string, wcf.ServiceContract & CallableFunction>;
}

/** What the strict type check says of these modules. */
export function typeErrors(modules: Record<string, string>): string {
  const compilerOptions = { noUnusedLocals: true, types: [] };
  const project = { extends: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)), compilerOptions };
  const require = createRequire(import.meta.url);
  const nodeTypes = join(dirname(require.resolve('@types/node/package.json')), 'index.d.ts');
  const path = onDisk({
    'tsconfig.json': JSON.stringify({ ...project, include: ['*.ts'], files: [nodeTypes] }),
    'package.json': '{ "type": "module" }',
    ...modules,
  });
  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', path], { encoding: 'utf8' });
  return stdout + stderr;
}

export function requestXml({ operations }: wcf.ServiceContract, key: string, args: unknown): string {
  const operation = operations.find((one) => one.key === key) as wcf.OperationDescription;
  return soapFormatter
    .writeRequest(operation, args)
    .body.map((element) => wcf.writeXml(element))
    .join('')
    .replace(/ xmlns:\w+="[^"]*"/g, '');
}
