import type { DataType } from '../contracts/data-type.ts';
import type { MessageDescription, OperationDescription } from '../contracts/description.ts';
import type { ServiceEndpoint } from '../hosting/endpoint.ts';
import { escapeAttribute as escaped } from '../xml/text-writer.ts';

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem }
  h1 { border-bottom: 3px solid #2b6cb0 }
  code, pre, td { overflow-wrap: anywhere }
  pre { background: #8882; padding: .75rem 1rem; border-radius: 6px; white-space: pre-wrap }
  table { border-collapse: collapse; width: 100% }
  th, td { text-align: left; vertical-align: top; padding: .35rem 1rem .35rem 0; border-bottom: 1px solid #8884 }`;

/** A whole page around some HTML, in the look that every page of a service has. */
export function htmlPage(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escaped(title)}</h1>
${body}
</body>
</html>
`;
}

/** What a browser sees at a service's address. */
export function helpPage(name: string, location: string, endpoints: readonly ServiceEndpoint[]): string {
  const link = (query: string): string => `<a href="${escaped(location)}?${query}">${escaped(location)}?${query}</a>`;
  const rows = endpoints.map(
    ({ address, binding, contract }) =>
      `<tr>${[address, binding.name, contract.name].map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`,
  );
  const contracts = [...new Set(endpoints.map(({ contract }) => contract))].map(({ name, operations, callbacks }) => {
    const lines = [...operations.map(signature), ...callbacks.map((callback) => `callback ${signature(callback)}`)];
    return `<h2>${escaped(name)}</h2>\n<pre>${lines.map(escaped).join('\n')}</pre>`;
  });
  return htmlPage(
    name,
    `<p>This is a SOAP service, and it is running. A browser cannot call it: that takes a client, which a tool such as
svcutil makes from the service's WSDL.</p>
<ul><li>The WSDL: ${link('wsdl')}</li><li>The same in one file: ${link('singleWsdl')}</li></ul>
<h2>Endpoints</h2>
<table><tr><th>Address</th><th>Binding</th><th>Contract</th></tr>${rows.join('')}</table>
${contracts.join('\n')}`,
  );
}

function signature({ name, request, reply }: OperationDescription): string {
  const result = reply ? contents(reply) : undefined;
  return `${name}(${contents(request)})${result === undefined ? ', one-way' : result && ` → ${result}`}`;
}

function contents({ style, contractName, parts }: MessageDescription): string {
  if (style === 'untyped') return 'Message';
  return (
    contractName ?? parts.map(({ name, type }) => (style === 'value' ? '' : `${name}: `) + typeName(type)).join(', ')
  );
}

/** A type as pages show it: `Product[]`, `string?`. */
export function typeName(type: DataType): string {
  if (type.kind === 'nullable') return `${typeName(type.inner)}?`;
  if (type.kind === 'dictionary') return `Map<${type.entry.members.map((member) => typeName(member.type)).join(', ')}>`;
  return type.kind === 'array' ? `${typeName(type.item)}[]` : type.name;
}
