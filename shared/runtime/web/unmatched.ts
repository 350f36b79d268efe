import { describeValue } from '../errors.ts';
import { escapeAttribute } from '../xml/text-writer.ts';
import type { OperationTable } from './operation-table.ts';
import { statusPage } from './pages.ts';
import type { ReceivedRequest, WebResponse } from './web-message.ts';

/** The answer to a request that no operation takes: 405, 307 or 404. */
export function answerUnmatched(table: OperationTable, request: ReceivedRequest, helpEnabled: boolean): WebResponse {
  const { method, steps, query, base, url } = request;
  const shown = describeValue(steps.join('/'));
  const help = escapeAttribute(`${base.pathname}help`);
  const more = helpEnabled ? `<p>The <a href="${help}">help page</a> lists the operations.</p>` : '';

  const allowed = table.methodsAt(request).join(', ');
  if (allowed) {
    return { ...statusPage(405, `${shown} takes ${allowed}, not ${method}.`, more), headers: { Allow: allowed } };
  }
  if (steps.at(-1) !== '' && table.find(method, { steps: [...steps, ''], query })) {
    const Location = base.origin + url.replace(/\?|$/, '/$&');
    return { ...statusPage(307, `The operation is at ${Location}, with a final slash.`), headers: { Location } };
  }
  const reason = `No operation's URI template matches ${shown}. Check the spelling, the query and any final slash.`;
  return statusPage(404, reason, more);
}
