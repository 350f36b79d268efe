import { formatXml, type MessageEvent } from '../../runtime/index.ts';
import { formatJson } from '../../runtime/json/format.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { summariseFault } from './fault-summary.ts';
import { foldHeaders } from './fold-headers.ts';
import { reliableSessionNote, retryNote } from './notes.ts';
import { isFromClient } from './observe.ts';

const longestLine = 600;
const mostLines = 200;
/** The columns that the margins leave for XML, on a screen of 80. */
const xmlWidth = 76;

function bodyOf({ envelope, text = '', http }: MessageEvent, width = xmlWidth): string {
  try {
    if (!envelope && http?.headers['Content-Type']?.includes('json')) return formatJson(text, width);
    return envelope || text.startsWith('<') ? formatXml(envelope ?? text, width) : text;
  } catch {
    return text;
  }
}

/** Gives an element's text a line of its own between its tags, where the screen's edge would else cut a word in two. */
function withTextApart(line: string): string[] {
  const [, indent = '', open = '', text = '', close] = /^( *)([^>]+>)([^<]+)(<\/[^<>]+>)$/.exec(line) ?? [];
  const isLongUri = line.length > 78 && /^[a-z][a-z.]*:\S+$/.test(text);
  const hasLongWord = line.split(' ').some((word) => indent.length + word.length > xmlWidth);
  if (!close || !(isLongUri || hasLongWord)) return [line];
  // A start tag that took several lines ends on an attribute, which is indented one step more than its element.
  const margin = open.startsWith('<') ? indent : indent.slice(2);
  return [indent + open, `${margin}  ${text}`, margin + close];
}

function sizeOf({ size, envelope, http, contentType = http?.headers['Content-Type'] }: MessageEvent): string {
  return envelope && contentType?.includes('msbin') ? `${size} bytes, binary` : `${size} bytes`;
}

function shortened(body: string): string[] {
  const lines = body ? body.split('\n').flatMap(withTextApart) : [];
  const shown = lines
    .slice(0, mostLines)
    .map((line) => (line.length > longestLine ? `${line.slice(0, 200)} … ${line.slice(-60)}` : line));
  return lines.length > mostLines ? [...shown, `… and ${lines.length - mostLines} more lines`] : shown;
}

function titleOf(event: MessageEvent): string {
  const { transport, side, address } = event;
  if (transport === 'queue') return `${side === 'client' ? 'client → queue' : 'queue → service'} at ${address}`;
  return isFromClient(event) ? `client → service at ${address}` : 'client ← service';
}

/** MTOM's content type is too long for one line, so each of its parameters gets its own. */
function headerLines([name, value]: [string, string]): string[] {
  return `${name}: ${value.startsWith('multipart/') ? value.replaceAll('; ', ';\n  ') : value}`.split('\n');
}

/** For a verdict, which has a column less and few rows: the message without its binding's own headers, or a fault in short. */
export function describeBriefly(event: MessageEvent): string {
  const folded = { ...event, envelope: event.envelope && foldHeaders(event.envelope) };
  // A fault's action is long, and says nothing that its body does not.
  const summary = folded.envelope && summariseFault(folded.envelope, xmlWidth - 1);
  return describe(summary || event.message?.fault ? folded : event, summary ?? bodyOf(folded, xmlWidth - 1));
}

/** A message for people: who sent it where, what HTTP says of it, and its XML. Long ones are cut short. */
export function describeMessage(event: MessageEvent): string {
  return describe(event, bodyOf(event));
}

function describe(event: MessageEvent, body: string): string {
  const { http, message, envelope } = event;
  const retry = retryNote(event);
  // Without addressing, a reply's action never goes on the wire, and a request's is among the HTTP headers.
  const action =
    message?.action && envelope?.child('Header')?.child('Action', NS.addressing) ? [`Action: ${message.action}`] : [];
  const head = http ? [http.line, ...Object.entries(http.headers).flatMap(headerLines)] : [];
  const parts = message?.properties.mimeParts?.map(({ id, size }) => `(MIME part <${id}>: ${size} bytes)`) ?? [];
  const lines = [...(envelope ? reliableSessionNote(envelope) : []), ...head, ...action, ...shortened(body), ...parts];
  return [
    `${titleOf(event)} (${sizeOf(event)})`,
    ...(retry ? [...action, retry] : lines).map((line) => `  ${line}`),
  ].join('\n');
}
