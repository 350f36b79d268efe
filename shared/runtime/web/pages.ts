import { STATUS_CODES } from 'node:http';
import { parseMediaType } from '../encoding/media-type.ts';
import { htmlPage } from '../metadata/help-page.ts';
import { escapeText } from '../xml/text-writer.ts';
import { textBody, type WebBody, type WebResponse } from './web-message.ts';

export function pageBody(title: string, html: string): WebBody {
  return textBody('text/html', htmlPage(title, html));
}

/** A refusal as WCF gives it: a page for people, since no contract describes it. `more` is HTML to follow the reason. */
export function statusPage(status: number, reason: string, more = ''): WebResponse {
  return { status, body: pageBody(`${status} ${STATUS_CODES[status]}`, `<p>${escapeText(reason)}</p>\n${more}`) };
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** The first plain paragraph of a page, where ours and WCF's give the reason. Undefined for a body that is no page. */
export function gistOf({ contentType, bytes }: WebBody): string | undefined {
  if (parseMediaType(contentType).type !== 'text/html') return undefined;
  const paragraph = bytes.toString('utf8', 0, 16_384).split('<p>')[1]?.split('</p>')[0] ?? '';
  return paragraph.replace(/<[^<>]*>|&\w+;/g, (markup) => ENTITIES[markup] ?? '').replace(/[\s\p{Cc}]+/gu, ' ');
}
