import type { Message } from '../../messages/message.ts';
import { textBody, type WebResponse } from '../../web/web-message.ts';
import { elementsOf } from '../../xml/element-maker.ts';
import { NS } from '../../xml/namespaces.ts';
import type { DataServiceException } from '../error.ts';
import { formatFor } from './negotiation.ts';
import { ODATA_NS, xmlBody } from './vocabulary.ts';

const m = elementsOf(ODATA_NS.metadata);

/** OData's error, in JSON for a caller that asked for JSON, and else in XML. */
export function errorResponse({ statusCode, message, headers }: DataServiceException, request: Message): WebResponse {
  const body =
    formatFor(request) === 'json'
      ? textBody('application/json', JSON.stringify({ error: { code: '', message: { lang: 'en', value: message } } }))
      : xmlBody(m('error', {}, [m('code'), m('message', {}, message).setAttribute('lang', 'en', NS.xml)]));
  return { status: statusCode, headers: { DataServiceVersion: '1.0;', ...headers }, body };
}
