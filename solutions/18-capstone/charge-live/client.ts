import { createChannel, netHttpBinding, netTcpBinding } from 'wcf-workshop';
import { IPost, ISigns } from './contract.ts';

function showFree({ free }: { free: number }): void {
  console.log(`Sign: ${free} free`);
}

export async function runClient(): Promise<void> {
  await using sign = createChannel(
    ISigns,
    netHttpBinding(),
    'http://localhost:8000/Signs',
    { callback: { OnFreeChanged: showFree } },
  );
  showFree({ free: await sign.Subscribe() });

  await using post = createChannel(
    IPost,
    netTcpBinding(),
    'net.tcp://localhost:8080/Post',
  );
  await post.Begin({ chargerId: 'B1', card: 'K-1001' });
  await post.Meter({ wattHours: 10_000 });

  const response = await fetch('http://localhost:8000/api/chargers/B1');
  console.log(`App: ${response.status} ${await response.text()}`);

  console.log(`Post: ${await post.End()} to pay`);
}
