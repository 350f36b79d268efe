import type { OperationContext } from '../dispatch/operation-context.ts';
import { InvalidOperationException } from '../errors.ts';

/** What the queue knows of the message that an operation is serving. */
export interface MsmqMessageProperty {
  /** The same at every attempt, and in the poison queue. */
  readonly messageId: string | undefined;
  /** How many attempts have failed in this cycle. */
  readonly abortCount: number;
  /** 0 until the message has waited out a `retryCycleDelay`. */
  readonly retryCycle: number;
  /** In a poison or dead-letter queue: why the message is there. */
  readonly deliveryFailure: string | undefined;
}

export function msmqMessageProperty({ request }: Pick<OperationContext, 'request'>): MsmqMessageProperty {
  if (request.properties.msmq) return request.properties.msmq as MsmqMessageProperty;
  throw new InvalidOperationException('This call did not come from a queue. Only netMsmqBinding sets the property.');
}
