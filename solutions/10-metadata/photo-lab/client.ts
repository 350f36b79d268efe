import {
  type Configuration,
  createChannel,
  isFault,
  loadConfig,
} from 'wcf-workshop';
import { IPrintOrders, Unprintable } from './proxy.ts';

export async function orderPrints(
  config: Configuration,
  files: string[],
): Promise<number> {
  await using lab = createChannel(IPrintOrders, config);
  for (const File of files) {
    try {
      await lab.AddPrint({
        print: { File, Copies: 1, Finish: 'HighGloss' },
      });
    } catch (error) {
      if (!isFault(error, Unprintable)) throw error;
      console.log(`${File}: ${error.detail.Why}`);
    }
  }
  return await lab.Submit();
}

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('Client.config', import.meta.url));
  const files = ['beach.jpg', 'scan.bmp', 'dog.jpg'];
  console.log(`Order ${await orderPrints(config, files)}`);
}
