import { setImmediate } from 'node:timers/promises';
import type { BindingSettings } from '../bindings/settings.ts';
import type { EndpointBehavior } from '../calling/runtime.ts';
import type { Receiver } from '../channels/channel.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import type { SessionCodec } from '../channels/session-codec.ts';
import { serviceErrors } from '../diagnostics.ts';
import { asError, CommunicationException, SerializationException } from '../errors.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { isPoisonQueue, poisonQueueOf } from './addresses.ts';
import type { MsmqMessageProperty } from './message-property.ts';
import type { QueueSettings } from './settings.ts';
import type { HeldMessage, Posting, QueuedMessage } from './store.ts';

/** A message has failed every attempt, and `receiveErrorHandling` is `'fault'`. */
export class MsmqPoisonMessageException extends CommunicationException {
  override name = 'MsmqPoisonMessageException';
}

/** Where and how one endpoint receives. */
export interface Destination {
  readonly queue: string;
  readonly settings: QueueSettings & BindingSettings;
  readonly codec: SessionCodec;
  readonly receiver: Receiver;
  /** Once it aborts, no attempt starts, and the message keeps its place. */
  readonly stopping: AbortSignal;
}

const LONGEST_REASON = 1000;

/** Marks each message that fits an operation, which tells a failure of the service from a refusal of the message. */
export const MARK_ACCEPTED: EndpointBehavior = {
  applyDispatchBehavior({ parameterInspectors }) {
    parameterInspectors.push({
      beforeCall(_name, _args, { request }) {
        if (request) request.properties.isAccepted = true;
      },
    });
  },
};

/** Gives a message one cycle of attempts, then settles it: it is done with, or it moves on to another queue. */
export async function deliver(held: HeldMessage, destination: Destination): Promise<void> {
  await held.settle(await successorOf(held, destination));
}

async function successorOf(queued: QueuedMessage, destination: Destination): Promise<Posting | undefined> {
  const { queue, settings, receiver, stopping } = destination;
  if (Date.now() > (queued.label.expiresAt ?? Infinity)) {
    return deadLetter(queued, 'Its timeToLive ran out before a service took it.');
  }
  for (let abortCount = 0; ; abortCount++) {
    stopping.throwIfAborted();
    const message = read(queued, abortCount, destination);
    if (message instanceof Error) return moved(queued, poisonQueueOf(queue), message.message);
    const error = await receiver.receive({ message, reply: () => {} });
    if (!error) return undefined;
    if (isRefusal(error, message)) return moved(queued, poisonQueueOf(queue), error.message);
    if (abortCount === settings.receiveRetryCount) return afterFailedCycle(queued, error, destination);
    await setImmediate();
  }
}

/** Each attempt reads the message afresh, so that none sees what an earlier one changed. */
function read({ body, label }: QueuedMessage, abortCount: number, { codec, settings }: Destination): Message | Error {
  const { id: messageId, retryCycle = 0, failure: deliveryFailure } = label;
  try {
    if (body.length > settings.maxReceivedMessageSize)
      throw messageTooLarge(settings.maxReceivedMessageSize, 'service');
    const message = codec.decode(body);
    message.properties.msmq = { messageId, abortCount, retryCycle, deliveryFailure } satisfies MsmqMessageProperty;
    // A message that was moved here is still addressed to the queue that it came from.
    if (deliveryFailure !== undefined) message.to = undefined;
    return message;
  } catch (thrown) {
    const error = asError(thrown);
    serviceErrors.publish(() => ({ error, operation: undefined }));
    return error;
  }
}

/** Whether the message fits no operation of the contract, so that another attempt would change nothing. */
function isRefusal(error: Error, { properties }: Message): boolean {
  return !properties.isAccepted && (error instanceof FaultException || error instanceof SerializationException);
}

function afterFailedCycle(queued: QueuedMessage, error: Error, destination: Destination): Posting | undefined {
  const { queue, settings, codec } = destination;
  const { body, label } = queued;
  const retryCycle = (label.retryCycle ?? 0) + 1;
  if (retryCycle <= settings.maxRetryCycles && !isPoisonQueue(queue)) {
    return { queue, body, label: { ...label, retryCycle }, delay: settings.retryCycleDelay };
  }
  switch (settings.receiveErrorHandling) {
    case 'move':
      return moved(queued, poisonQueueOf(queue), error.message);
    case 'reject':
      return deadLetter(queued, error.message);
    case 'drop':
      return undefined;
    case 'fault':
      throw new MsmqPoisonMessageException(
        `A message at ${codec.end.address} has failed every attempt, so the host has stopped, and the message is still in the queue. To set such messages aside and go on, give the service's binding receiveErrorHandling: 'move'. The last error was: ${error.message}`,
        { cause: error },
      );
  }
}

function deadLetter(queued: QueuedMessage, failure: string): Posting | undefined {
  const { deadLetterQueue } = queued.label;
  return typeof deadLetterQueue === 'string' ? moved(queued, deadLetterQueue, failure) : undefined;
}

/** In its new queue a message starts afresh, and never expires. */
function moved({ body, label }: QueuedMessage, queue: string, failure: string): Posting {
  return { queue, body, label: { id: label.id, failure: failure.slice(0, LONGEST_REASON) } };
}
