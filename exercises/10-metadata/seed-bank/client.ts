import { createChannel, netTcpBinding } from 'wcf-workshop';
import { ISeedBank } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    ISeedBank,
    netTcpBinding(),
    'net.tcp://localhost:9001/Seeds',
  );
  const count = await client.CountPackets({ species: 'emmer' });
  console.log(`${count} packets of emmer`);

  const wsdl = await fetch('http://localhost:9000/Seeds?wsdl').catch(
    () => undefined,
  );
  console.log(wsdl?.ok ? await wsdl.text() : 'There is no WSDL.');
}
