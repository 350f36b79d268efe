import type { Channel, ChannelModel } from 'amqplib';
import { asError, CommunicationException, EndpointNotFoundException, MessageSecurityException } from '../errors.ts';

/** In milliseconds. */
const CONNECT_TIMEOUT = 15_000;

/** `name` stands for the broker in errors, which never carry its URL or the library's own error. */
export async function connectToBroker(url: URL, name: string): Promise<ChannelModel> {
  const { connect } = await import('amqplib');
  try {
    return ignoringErrors(await connect(url.href, { timeout: CONNECT_TIMEOUT, noDelay: true }));
  } catch (error) {
    const { message, code } = asError(error) as NodeJS.ErrnoException;
    if (/ACCESS.REFUSED/.test(message)) {
      throw new MessageSecurityException(
        `The broker at ${name} refused the user name or the password. Check them in the broker's URL.`,
      );
    }
    throw new EndpointNotFoundException(
      `Cannot connect to the broker at ${name} (${code ?? message}). Check that RabbitMQ is running there, and that the user may use that virtual host.`,
    );
  }
}

/** An error also fails the calls that it concerns, which report it. Unheard, the event would end the process. */
export function ignoringErrors<T extends NodeJS.EventEmitter>(emitter: T): T {
  return emitter.on('error', () => {});
}

export function brokerFailure(name: string, error: unknown): CommunicationException {
  if (error instanceof CommunicationException) return error;
  return new CommunicationException(
    `The broker at ${name} did not finish a request (${asError(error).message}). Check that it is running, and see its log.`,
  );
}

/** AMQP numbers a method by its class and its place there. Class 90 is transactions, and each answer is the next number. */
const TX_SELECT = (90 << 16) | 10;
const TX_COMMIT = (90 << 16) | 20;

/** amqplib encodes the transaction methods, but has no function for them besides its general one. */
interface RawChannel extends Channel {
  rpc(method: number, fields: object, answer: number): Promise<unknown>;
}

/** The broker queues what `publish` sends only at the commit, and forgets it if the connection ends before then. */
export async function inTransaction(connection: ChannelModel, publish: (channel: Channel) => void): Promise<void> {
  const channel = ignoringErrors(await connection.createChannel()) as RawChannel;
  try {
    await channel.rpc(TX_SELECT, {}, TX_SELECT + 1);
    publish(channel);
    await channel.rpc(TX_COMMIT, {}, TX_COMMIT + 1);
  } finally {
    await channel.close().catch(() => {});
  }
}
