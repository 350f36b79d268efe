// Hosts of plain HTTP on loopback: REST and OData. An input is a request's line, its content type and its body.
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import Database from 'libsql';
import * as wcf from '../../../shared/runtime/index.ts';
import { CASES } from '../../interop/every-type/cases.ts';
import type { Subject } from '../engine.ts';
import { mutateText } from '../mutations.ts';
import { damagedJson } from './web.ts';

/** Node refuses a request whose line and headers pass 16 KB, before any parser of ours sees it. */
const LONGEST_PATH = 15_000;

async function send(address: string, input: string): Promise<number> {
  const [, method, path, type, body] = /^(\w+) (.*?)\t(\S*)\t(.*)$/s.exec(input);
  const { port, pathname } = new URL(address);
  const escaped = path.replace(/[^!-~]/gu, encodeURIComponent).slice(0, LONGEST_PATH);
  const headers = { 'Content-Type': type, Accept: type, 'Content-Length': Buffer.byteLength(body) };
  const sent = request({ host: '127.0.0.1', port, method, path: `${pathname}/${escaped}`, headers });
  const [response] = await once(sent.on('error', () => {}).end(body), 'response');
  const answer = await text(response);
  if (response.statusCode === 500) throw new Error(`HTTP 500: ${answer}`);
  return response.statusCode;
}

async function hosted(host: wcf.DataServiceHost | wcf.ServiceHost, goodPath: string, generate: Subject['generate']) {
  await host.open();
  const [{ address }] = host.endpoints;
  return {
    generate,
    async run(input: Buffer) {
      if ((await send(address, input.toString())) >= 400) throw new wcf.ProtocolException('Refused.');
    },
    async checkAlive() {
      const status = await send(address, `GET ${goodPath}\t\t`);
      if (status !== 200) throw new Error(`HTTP ${status}`);
    },
    stop: () => host.abort(),
  };
}

export function rest(): Promise<Subject> {
  const operations = Object.entries(CASES).flatMap(([name, { type }]) => {
    const both = { params: { value: type }, returns: type };
    const post = wcf.webInvoke({ method: 'POST', uriTemplate: name, responseFormat: 'json' });
    const get = wcf.webGet({ uriTemplate: `${name}?value={value}` });
    const isSimple = type.kind === 'primitive' || type.kind === 'enum';
    return (isSimple ? [post, get] : [post]).map((web, index) => [
      `${name}_${index}`,
      wcf.operation({ ...both, behaviors: [web] }),
    ]);
  });
  const host = new wcf.ServiceHost(Object.fromEntries(operations.map(([name]) => [name, ({ value }) => value])));
  const contract = wcf.serviceContract('IRest', Object.fromEntries(operations));
  host.addEndpoint(contract, wcf.webHttpBinding(), 'http://127.0.0.1:0/api');
  return hosted(host, 'int?value=7', (random) => {
    const [name, json] = damagedJson(random);
    const url = `${name}?value=${random.pick([json, '1.02:03:04', 'Meat,Fish', '2026-12-20T09:30:00Z'])}`;
    const input = random.oneIn(2) ? `POST ${name}\tapplication/json\t${json}` : `GET ${mutateText(random, url)}\t\t`;
    return Buffer.from(input);
  });
}

const TABLES = `
  CREATE TABLE Authors (Code TEXT PRIMARY KEY, Name VARCHAR(20) NOT NULL, Born DATE, MentorID TEXT REFERENCES Authors);
  CREATE TABLE Books (ID INTEGER PRIMARY KEY, AuthorID TEXT REFERENCES Authors, Price DECIMAL(6,2), Cover BLOB);
  CREATE TABLE Copies (BookID INTEGER REFERENCES Books, Shelf TEXT, Weight REAL, Lent BOOLEAN, PRIMARY KEY (BookID, Shelf));`;
const ROWS = `
  DELETE FROM Copies; DELETE FROM Books; DELETE FROM Authors;
  INSERT INTO Authors VALUES ('ann', 'Ann', '1950-03-04', NULL), ('bo', 'Bo', NULL, 'ann');
  INSERT INTO Books VALUES (1, 'ann', 20, x'00'), (2, NULL, NULL, NULL);
  INSERT INTO Copies VALUES (1, 'A', 0.5, 1);`;
const QUERIES = [
  "Books?$filter=Price mul 2 gt 7.5m and not (Author/Name eq 'Ann' or ID mod 2 eq -1)&$top=3&$skip=1",
  "Authors?$filter=substringof('a',tolower(Name)) or year(Born) lt 2000&$orderby=length(Name) desc,Code",
  "Authors?$filter=replace(substring(Name,1,2),'n','nn') ne concat(Code,'x') and Born ge datetime'1950-01-01T00:00'",
  "Copies?$filter=round(Weight) div 1 le 2L and Lent eq true and Book/Cover ne X'00'&$inlinecount=allpages",
  'Books?$expand=Author/Books,Copies&$select=ID,Author/Name,Copies&$format=json',
  "Copies(BookID=1,Shelf='A')/Book/Author/Name/$value",
  "Authors('ann')/Books/$count",
];
const ENTRIES = [
  ['POST Authors', '{"__metadata":{"uri":"x"},"Code":"cy","Name":"Cy","Born":"\\/Date(0)\\/","MentorID":"ann"}'],
  ['PUT Books(1)', '{"ID":1,"AuthorID":"bo","Price":"9.50","Cover":"AAE="}'],
  ["MERGE Copies(BookID=1,Shelf='A')", '{"Weight":1.5,"Lent":false}'],
  ['DELETE Books(2)', ''],
  [
    'POST Books',
    `<entry xmlns="http://www.w3.org/2005/Atom" xmlns:d="http://schemas.microsoft.com/ado/2007/08/dataservices" xmlns:m="http://schemas.microsoft.com/ado/2007/08/dataservices/metadata"><content type="application/xml"><m:properties><d:ID m:type="Edm.Int32">5</d:ID><d:Price>1.5</d:Price><d:Cover m:null="true"/></m:properties></content></entry>`,
  ],
];
const ODATA_WORDS = `eq ne and or not add sub mul div mod null true 0 1d 1e308 2147483647 9223372036854775807L ''
  Name Price Born Cover Author Books Mentor indexof trim floor startswith isof $links $value $metadata`.split(/\s+/);

export async function odata(): Promise<Subject> {
  const database = new Database(':memory:');
  database.exec(TABLES);
  class Library {
    static initializeService = (config) => config.setEntitySetAccessRule('*', 'all');
    createDataSource = () => database;
  }
  const host = new wcf.DataServiceHost(Library, { baseAddresses: ['http://127.0.0.1:0/Library'] });
  const subject = await hosted(host, 'Books', (random) => {
    const damage = (good: string) => mutateText(random, good, ODATA_WORDS);
    if (!random.oneIn(3)) return Buffer.from(`GET ${damage(random.pick(QUERIES))}\t\t`);
    const [line, body] = random.pick(ENTRIES);
    return Buffer.from(`${line}\tapplication/${body.startsWith('<') ? 'atom+xml' : 'json'}\t${damage(body)}`);
  });
  return {
    ...subject,
    run(input) {
      // Each case starts from the same rows, so that it can be run again alone.
      database.exec(ROWS);
      return subject.run(input);
    },
  };
}
