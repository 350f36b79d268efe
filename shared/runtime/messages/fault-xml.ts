import { ProtocolException } from '../errors.ts';
import { type QName, XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { FaultCode, type MessageFault } from './fault.ts';

// SOAP 1.1 calls the two main codes Client and Server, and has room for one code only.
const SOAP_11_NAMES = new Map([
  ['Sender', 'Client'],
  ['Receiver', 'Server'],
]);
const SOAP_12_NAMES = new Map([...SOAP_11_NAMES].map(([newer, older]) => [older, newer]));

export function writeFault11({ code, reason, detail }: MessageFault): XmlElement {
  const { name, namespace } = code.subCode ?? code;
  const faultCode = namespace
    ? { name, namespace: namespace === NS.addressing ? NS.addressingNone : namespace }
    : { name: SOAP_11_NAMES.get(name) ?? name, namespace: NS.soap11 };
  return new XmlElement('Fault', NS.soap11, [
    new XmlElement('faultcode', '', faultCode),
    inEnglish(new XmlElement('faultstring', '', reason)),
    ...(detail.length > 0 ? [new XmlElement('detail', '', [...detail])] : []),
  ]);
}

export function writeFault12({ code, reason, detail }: MessageFault): XmlElement {
  return new XmlElement('Fault', NS.soap12, [
    writeCode('Code', code),
    new XmlElement('Reason', NS.soap12, [inEnglish(new XmlElement('Text', NS.soap12, reason))]),
    ...(detail.length > 0 ? [new XmlElement('Detail', NS.soap12, [...detail])] : []),
  ]);
}

export function readFault11(fault: XmlElement): MessageFault {
  const part = (name: string): XmlElement | undefined => fault.children.find((child) => child.name === name);
  const { name, namespace } = codeIn(part('faultcode'));
  const code =
    namespace === NS.soap11
      ? new FaultCode(SOAP_12_NAMES.get(name) ?? name)
      : new FaultCode(name, namespace === NS.addressingNone ? NS.addressing : namespace);
  return { code, reason: part('faultstring')?.text ?? '', detail: part('detail')?.children ?? [] };
}

export function readFault12(fault: XmlElement): MessageFault {
  return {
    code: readCode(fault.child('Code')),
    reason: fault.child('Reason')?.child('Text')?.text ?? '',
    detail: fault.child('Detail')?.children ?? [],
  };
}

function writeCode(elementName: string, { name, namespace, subCode }: FaultCode): XmlElement {
  const value = new XmlElement('Value', NS.soap12, { name, namespace: namespace || NS.soap12 });
  return new XmlElement(elementName, NS.soap12, subCode ? [value, writeCode('Subcode', subCode)] : [value]);
}

function readCode(code: XmlElement | undefined): FaultCode {
  const { name, namespace } = codeIn(code?.child('Value'));
  const subCode = code?.child('Subcode');
  return new FaultCode(name, namespace === NS.soap12 ? '' : namespace, subCode && readCode(subCode));
}

function codeIn(element: XmlElement | undefined): QName {
  if (!element) throw new ProtocolException('The message is a SOAP fault without a code.');
  return element.qnameContent();
}

function inEnglish(element: XmlElement): XmlElement {
  return element.setAttribute('lang', 'en-US', NS.xml);
}
