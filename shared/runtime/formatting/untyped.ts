import { Message, type MessageHeader } from '../messages/message.ts';
import { NS } from '../xml/namespaces.ts';

const LAYER_NAMESPACES: readonly string[] = [NS.security, NS.reliableMessaging];

/**
 * The message to send for one that a method gave. If that was itself received, as in an echo or a router, what belonged
 * to its first journey stays behind: its addressing, its HTTP headers, its caller's credentials and its session.
 */
export function outgoingMessage(given: Message, contractAction: string): Message {
  const action = contractAction === '*' ? undefined : contractAction;
  const { body, fault, envelope: wasReceived } = given;
  const headers = given.headers
    .filter((header) => !isLayers(header))
    .map(({ element, mustUnderstand }) => ({ element, mustUnderstand }));
  if (wasReceived) return new Message({ action: action ?? given.action, headers, body, fault });
  return new Message({ ...given, action: given.action ?? action, headers, properties: { ...given.properties } });
}

function isLayers({ element, understood }: MessageHeader): boolean {
  return understood === true && LAYER_NAMESPACES.includes(element.namespace);
}
