import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { Board } from './board.ts';
import { IScoring } from './contract.ts';
import { Scoring } from './service.ts';

/** `board` is the one that the crowd sees. */
export async function startHost(
  board = new Board(console.log),
): Promise<ServiceHost> {
  const host = new ServiceHost(new Scoring());
  host.addEndpoint(
    IScoring,
    netTcpBinding(),
    'net.tcp://localhost:8081/Scoring',
  );
  await host.open();
  return host;
}
