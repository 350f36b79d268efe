import type { CallReport } from '../protocol.ts';
import { box, button, element } from './dom.ts';

const JSON_TOKENS = /(?<name>"(?:[^"\\\n]|\\.)*"(?=:))|(?<text>"(?:[^"\\\n]|\\.)*")|(?<word>[\w.+-]+)/g;
const XML_TOKENS = /(?<name><\/?[^\s<>/]+|\/?>)|(?<text>(?<==)"[^"<]*")/g;
const LONGEST_COLOURED = 200_000;

function coloured(text: string, tokens: RegExp): (Node | string)[] {
  if (text.length > LONGEST_COLOURED) return [text];
  const fragment = new DocumentFragment();
  let end = 0;
  for (const match of text.matchAll(tokens)) {
    const kind = Object.entries(match.groups ?? {}).find(([, found]) => found)?.[0];
    fragment.append(text.slice(end, match.index), element('span', { className: `token-${kind}` }, match[0]));
    end = match.index + match[0].length;
  }
  return [fragment, text.slice(end)];
}

/** What came of a call, in three tabs. */
export function reportCard(report: CallReport, isOneWay: boolean): HTMLElement {
  const { status, text, milliseconds, requestXml, replyXml } = report;
  const noReply = isOneWay ? 'A one-way operation has no reply.' : 'No reply came.';
  const isSent = isOneWay && status === 'result';
  const pages: Record<string, () => (Node | string)[]> = {
    Result: () => (isSent ? [`Sent. ${noReply}`] : status === 'error' ? [text] : coloured(text, JSON_TOKENS)),
    'Request XML': () => (requestXml ? coloured(requestXml, XML_TOKENS) : ['Nothing was sent.']),
    'Reply XML': () => (replyXml ? coloured(replyXml, XML_TOKENS) : [noReply]),
  };
  const panel = element('pre', { role: 'tabpanel', tabIndex: 0 });
  const tabs = Object.entries(pages).map(([title, content]) => {
    const tab = button(title, () => {
      for (const other of tabs) other.ariaSelected = String(other === tab);
      panel.replaceChildren(...content());
    });
    return Object.assign(tab, { role: 'tab' });
  });
  tabs[0]?.click();
  const verdict = { result: 'OK', fault: 'Fault', error: 'Error' }[status];
  const badge = element('span', { className: `badge ${status}`, role: 'status' }, `${verdict} · ${milliseconds} ms`);
  return box('card', box('card-head', element('div', { role: 'tablist' }, ...tabs), badge), panel);
}
