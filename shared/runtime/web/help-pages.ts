import { SerializationException } from '../errors.ts';
import { formatJson } from '../json/format.ts';
import { typeName } from '../metadata/help-page.ts';
import { formatXml } from '../xml/format.ts';
import { escapeAttribute as escaped, escapeText } from '../xml/text-writer.ts';
import { type BodyLayout, writeBody } from './bodies.ts';
import { exampleOf } from './examples.ts';
import { mediaTypeOf } from './formats.ts';
import type { OperationTable } from './operation-table.ts';
import { pageBody } from './pages.ts';
import { schemasOf } from './schemas.ts';
import { foldCase } from './uri-template.ts';
import { detailLayout } from './web-fault.ts';
import type { WebMessageFormat } from './web-invoke.ts';
import type { ReceivedRequest, WebResponse } from './web-message.ts';
import type { BodyDescription, WebOperation } from './web-operation.ts';

/** `help` and `help/operations/NAME`: what a web endpoint has in place of WSDL. */
export class HelpPages {
  readonly #title: string;
  readonly #table: OperationTable;
  readonly #isAutomatic: boolean;

  constructor(contractName: string, table: OperationTable, automaticFormatSelectionEnabled: boolean) {
    this.#title = `Operations of ${contractName}`;
    this.#table = table;
    this.#isAutomatic = automaticFormatSelectionEnabled;
  }

  /** The way to make the page that a request asks for, if it asks for one. */
  find({ method, steps, base }: ReceivedRequest): (() => WebResponse) | undefined {
    const path = foldCase(steps.join('/')).replace(/\/$/, '');
    if (method !== 'GET' || !path.startsWith('help')) return undefined;
    if (path === 'help') return () => ({ status: 200, body: pageBody(this.#title, this.#list(base)) });
    const web = this.#table.operations.find(({ operation }) => path === `help/operations/${foldCase(operation.name)}`);
    return web && (() => ({ status: 200, body: pageBody(web.operation.name, this.#reference(web, base)) }));
  }

  #list(base: URL): string {
    const rows = this.#table.operations.map(({ operation: { name }, method, template }) => [
      method,
      code(template.text || '/'),
      link(`${base.pathname}help/operations/${encodeURIComponent(name)}`, name),
    ]);
    return `<p>Each URI follows ${code(base.href)}. An operation's name leads to examples of its messages.</p>
${table(['Method', 'URI', 'Operation'], rows)}`;
  }

  #reference(web: WebOperation, base: URL): string {
    const { operation, method, template, variables, request, response } = web;
    const answers = this.#isAutomatic ? both(response.format) : [response.format];
    const rows = Array.from(variables, ([name, { type }]) => [
      code(name),
      template.pathVariables.includes(name) ? 'Path' : 'Query',
      escaped(typeName(type)),
    ]);
    const section = (title: string, body: BodyDescription, formats: WebMessageFormat[]): string =>
      `<h2>${title}</h2>\n<p>${describeBody(body)}</p>\n${examples(web, body, formats)}`;
    return [
      `<p>${code(`${method} ${base.href}${template.text.replace(/^\//, '')}`)}</p>`,
      rows.length > 0 ? table(['Variable', 'In', 'Type'], rows) : '',
      section('Request', request, both(request.format)),
      section('Response', response, answers),
      ...operation.faults.map(
        ({ detail }) => `<h2>Fault: ${escaped(detail.name)}</h2>\n${examples(web, detailLayout(detail), answers)}`,
      ),
      ...schemasOf(web).map(
        ({ namespace, text }) =>
          `<details><summary>XML schema of ${code(namespace || 'no namespace')}</summary><pre>${escapeText(text)}</pre></details>`,
      ),
      `<p>${link(`${base.pathname}help`, 'All operations')}</p>`,
    ].join('\n');
  }
}

function both(first: WebMessageFormat): WebMessageFormat[] {
  return first === 'json' ? ['json', 'xml'] : ['xml', 'json'];
}

function describeBody({ parts, wrapper }: BodyDescription): string {
  if (parts.length === 0) return 'It has no body.';
  const contents = parts.map(({ name, type }) => code(wrapper ? `${name}: ${typeName(type)}` : typeName(type)));
  return `The body is ${wrapper ? 'wrapped' : 'bare'}, and holds ${contents.join(', ')}.`;
}

function examples({ operation }: WebOperation, layout: BodyLayout, formats: WebMessageFormat[]): string {
  const shown = (format: WebMessageFormat): string => {
    try {
      const text = writeBody(
        layout,
        exampleOf(layout.parts),
        operation.knownTypes,
        mediaTypeOf(format),
      ).bytes.toString();
      return format === 'json' ? formatJson(text) : formatXml(text);
    } catch (error) {
      if (!(error instanceof SerializationException)) throw error;
      return `There is no example. ${error.message}`;
    }
  };
  if (layout.parts.length === 0) return '';
  return formats.map((format) => `<h3>${mediaTypeOf(format)}</h3>\n<pre>${escapeText(shown(format))}</pre>`).join('\n');
}

function table(headings: string[], rows: string[][]): string {
  const row = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<table>${[row(headings, 'th'), ...rows.map((cells) => row(cells, 'td'))].join('\n')}</table>`;
}

function link(href: string, text: string): string {
  return `<a href="${escaped(href)}">${escaped(text)}</a>`;
}

function code(text: string): string {
  return `<code>${escaped(text)}</code>`;
}
