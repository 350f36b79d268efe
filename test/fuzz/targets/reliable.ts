import { ProtocolException, wsHttpBinding } from '../../../shared/runtime/index.ts';
import { NS } from '../../../shared/runtime/xml/namespaces.ts';
import { parseXml } from '../../../shared/runtime/xml/text-reader.ts';
import { writeXml } from '../../../shared/runtime/xml/text-writer.ts';
import { httpHead } from '../../runtime/raw-http.ts';
import type { Subject } from '../engine.ts';
import { mutateXml } from '../mutations.ts';
import { exchange, hosted } from './hosts.ts';

const RM = NS.reliableMessaging;
/** Stands for the session's id, which only the host can tell. */
const SESSION = 'urn:session';
const ID = `<r:Identifier>${SESSION}</r:Identifier>`;

const envelope = (action: string, headers: string, body = '') =>
  `<s:Envelope xmlns:s="${NS.soap12}" xmlns:a="${NS.addressing}" xmlns:r="${RM}"><s:Header><a:Action>${action}</a:Action>${headers}</s:Header><s:Body>${body}</s:Body></s:Envelope>`;
const numbered = (number: number, more = '') =>
  `<a:MessageID>urn:m${number}</a:MessageID><r:Sequence>${ID}<r:MessageNumber>${number}</r:MessageNumber>${more}</r:Sequence>`;
const call = (headers: string) =>
  envelope(`${NS.tempuri}IEchoes/Echo_int`, headers, `<Echo_int xmlns="${NS.tempuri}"><value>7</value></Echo_int>`);

function conversation(offer: string): string[] {
  const offered = `<r:Identifier>${offer}</r:Identifier>`;
  const acksTo = `<r:AcksTo><a:Address>${NS.addressing}/anonymous</a:Address></r:AcksTo>`;
  const create = `<r:CreateSequence>${acksTo}<r:Offer>${offered}</r:Offer></r:CreateSequence>`;
  const ack = `<r:SequenceAcknowledgement>${offered}<r:AcknowledgementRange Lower="1" Upper="1"/></r:SequenceAcknowledgement>`;
  return [
    envelope(`${RM}/CreateSequence`, `<a:MessageID>${offer}:create</a:MessageID>`, create),
    call(numbered(1)),
    call(numbered(2) + ack),
    envelope(`${RM}/AckRequested`, `<r:AckRequested>${ID}</r:AckRequested>`),
    envelope(`${RM}/LastMessage`, numbered(3, '<r:LastMessage/>')),
    envelope(`${RM}/TerminateSequence`, '', `<r:TerminateSequence>${ID}</r:TerminateSequence>`),
  ];
}

/** The input is a whole reliable session as a JSON list, with one message damaged, or sent out of its turn. */
export async function reliable(): Promise<Subject> {
  const binding = wsHttpBinding({ reliableSession: { enabled: true, inactivityTimeout: 20_000 } });
  const subject = await hosted(binding, /200/, (random) => {
    const messages = conversation(`urn:offer:${random.below(2 ** 30)}`);
    const at = random.below(messages.length);
    if (random.oneIn(4)) messages.splice(at, random.below(2), random.pick(messages));
    else messages[at] = writeXml(mutateXml(random, parseXml(messages[at])));
    return Buffer.from(JSON.stringify(messages));
  });
  return {
    ...subject,
    async run(input) {
      let id: string | undefined;
      let isRefused = false;
      for (const message of JSON.parse(input.toString())) {
        const body = Buffer.from(message.replaceAll(SESSION, id ?? SESSION));
        const head = httpHead('POST /Echo', { 'Content-Type': 'application/soap+xml', 'Content-Length': body.length });
        const answer = await exchange(subject.address, Buffer.concat([Buffer.from(head), body]));
        id ??= /Identifier>([^<]+)</.exec(answer)?.[1];
        isRefused ||= /^HTTP\/1.1 [45]/.test(answer);
      }
      if (isRefused) throw new ProtocolException('Refused.');
    },
  };
}
