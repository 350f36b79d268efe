import type { Socket } from 'node:net';
import { connectionError } from '../channels/network-errors.ts';
import { Connection } from './connection.ts';
import { refusalError, unexpectedRecord } from './faults.ts';
import { preamble, RECORD, sizedRecord } from './records.ts';
import type { StreamUpgrade } from './upgrade.ts';

/** The client's side of the preamble. It resolves when the service has agreed to a session. */
export async function sendPreamble(
  socket: Socket,
  via: URL,
  signal: AbortSignal,
  upgrade: StreamUpgrade | undefined,
): Promise<Connection> {
  const hangUp = (): void => void socket.destroy();
  signal.addEventListener('abort', hangUp);
  try {
    let connection = new Connection(socket);
    signal.throwIfAborted();
    void connection.write(preamble(via));
    if (upgrade) {
      void connection.write(sizedRecord(RECORD.upgradeRequest, upgrade.protocol));
      await expectAnswer(connection, RECORD.upgradeResponse, via);
      connection = new Connection(await upgrade.initiate(connection.detach(), via));
    }
    void connection.write(Buffer.of(RECORD.preambleEnd));
    await expectAnswer(connection, RECORD.preambleAck, via);
    return connection;
  } catch (error) {
    hangUp();
    throw connectionError(error as NodeJS.ErrnoException, via);
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

async function expectAnswer(connection: Connection, expected: number, via: URL): Promise<void> {
  const { type, payload } = await connection.read();
  if (type === RECORD.fault) throw refusalError(payload, via.href);
  if (type !== expected) throw unexpectedRecord(type);
}
