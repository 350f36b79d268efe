import {
  type Client,
  CommunicationException,
  createChannel,
  isFault,
  netTcpBinding,
} from 'wcf-workshop';
import { ICustoms, UnknownGoods } from './contract.ts';

/** What `createChannel(ICustoms, …)` gives. */
type Session = Client<typeof ICustoms>;

export async function declareAll(
  agent: string,
  batch: string[],
): Promise<string[]> {
  const lines: string[] = [];
  await using session = await signIn(agent);
  for (const goods of batch) {
    lines.push(`${goods}: ${await declare(session, goods)}`);
  }
  return lines;
}

async function signIn(agent: string): Promise<Session> {
  const session = createChannel(
    ICustoms,
    netTcpBinding(),
    'net.tcp://localhost:8080/Customs',
  );
  await session.SignIn({ agent });
  return session;
}

async function declare(session: Session, goods: string): Promise<string> {
  try {
    return await session.Declare({ goods });
  } catch (error) {
    if (isFault(error, UnknownGoods)) return 'unknown goods';
    if (!(error instanceof CommunicationException)) throw error;
    return `failed with ${error.name}`;
  }
}

export async function runClient(): Promise<void> {
  const batch = ['tea', 'moon rock', 'wool', 'clocks'];
  for (const line of await declareAll('Swift', batch)) console.log(line);
}
