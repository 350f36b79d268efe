import { unescape as unescapeQuery } from 'node:querystring';
import type { OperationDescription } from '../contracts/description.ts';
import { decodeXmlBytes } from '../encoding/text-encoder.ts';
import { JsonNumber, type JsonValue, parseJson } from '../json/parser.ts';
import type { Message } from '../messages/message.ts';
import { MASK } from '../messages/secrets.ts';
import { type ReceivedRequest, type WebBody, type WebRequest, type WebResponse, webPart } from '../web/web-message.ts';
import { parseXml } from '../xml/text-reader.ts';
import { writeXml } from '../xml/text-writer.ts';
import { DEFAULT_MAX_DEPTH } from '../xml/tree-builder.ts';
import { type IsSecret, maskXml } from './masking.ts';

/** A REST request or response as text: its first line, then its body if that is wanted. */
export function webContent(
  message: Message,
  operation: OperationDescription | undefined,
  isSecret: IsSecret,
  withBody: boolean,
): string {
  const web = webPart<WebRequest | ReceivedRequest | WebResponse>(message);
  // A value in a path or a bare body has no name to know it by, so a secret parameter or result hides all around it.
  const { parts = [] } = ('status' in web ? operation?.reply : operation?.request) ?? {};
  const hasSecret = parts.some(({ name }) => isSecret(name));
  const body = withBody && web.body.bytes.length > 0 ? ` ${hasSecret ? MASK : maskBody(web.body, isSecret)}` : '';
  if ('status' in web) return `${web.status}${body}`;
  const url = 'url' in web ? web.url : web.target;
  return `${web.method} ${hasSecret || !operation ? MASK : maskQuery(url, isSecret)}${body}`;
}

function maskQuery(url: string, isSecret: IsSecret): string {
  return url.replace(/([?&])([^?&=]+)=[^&]*/g, (pair, mark, name) =>
    isSecret(unescapeQuery(name)) ? `${mark}${name}=${MASK}` : pair,
  );
}

/** What cannot be read cannot be masked, so only its size is told. */
function maskBody({ contentType, bytes }: WebBody, isSecret: IsSecret): string {
  const size = `(${bytes.length} bytes)`;
  try {
    if (contentType.includes('json')) return maskJson(parseJson(decodeXmlBytes(bytes), DEFAULT_MAX_DEPTH), isSecret);
    return contentType.includes('xml') ? writeXml(maskXml(parseXml(decodeXmlBytes(bytes)), isSecret)) : size;
  } catch {
    return size;
  }
}

/** Numbers keep every digit. A dictionary's `Value` goes by the name in its `Key`. */
function maskJson(json: JsonValue, isSecret: IsSecret): string {
  if (json instanceof JsonNumber) return json.text;
  if (Array.isArray(json)) return `[${json.map((item) => maskJson(item, isSecret)).join(',')}]`;
  if (!(json instanceof Map)) return JSON.stringify(json);
  const members = Array.from(json, ([name, value]) => {
    const isHidden = isSecret(name) || (name === 'Value' && isSecret(String(json.get('Key'))));
    return `${JSON.stringify(name)}:${maskJson(isHidden ? MASK : value, isSecret)}`;
  });
  return `{${members.join(',')}}`;
}
