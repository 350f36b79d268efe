import { parseXml, type XmlElement } from '../../../shared/runtime/index.ts';

export const A = 'http://www.w3.org/2005/08/addressing';
export const RM = 'http://schemas.xmlsoap.org/ws/2005/02/rm';
export const SOAP = 'http://www.w3.org/2003/05/soap-envelope';

export const envelope = (headers: string, body = '') =>
  `<s:Envelope xmlns:s="${SOAP}" xmlns:a="${A}" xmlns:r="${RM}"><s:Header>${headers}</s:Header><s:Body>${body}</s:Body></s:Envelope>`;
export const action = (uri: string) => `<a:Action s:mustUnderstand="1">${uri}</a:Action>`;

/** Posts an envelope written by hand, and reads the answer without the runtime's message layer. */
export async function postSoap(address: string, body: string | Buffer, type = 'application/soap+xml; charset=utf-8') {
  const response = await fetch(address, { method: 'POST', headers: { 'Content-Type': type }, body });
  const text = await response.text();
  const root = text ? parseXml(text) : undefined;
  const header = (name: string, namespace = A) => root?.child('Header')?.child(name, namespace);
  const content = root?.child('Body')?.children[0];
  return { response, status: response.status, text, header, content, codes: codesIn(content?.child('Code')) };
}

function codesIn(code: XmlElement | undefined): string[] {
  const value = code?.child('Value')?.qnameContent();
  return value ? [`${value.namespace}#${value.name}`, ...codesIn(code?.child('Subcode'))] : [];
}
