import { type Configuration, loadConfig } from 'wcf-workshop';

export async function orderPrints(
  config: Configuration,
  files: string[],
): Promise<number> {
  throw new Error('orderPrints is not written yet.');
}

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('Client.config', import.meta.url));
  const files = ['beach.jpg', 'scan.bmp', 'dog.jpg'];
  console.log(`Order ${await orderPrints(config, files)}`);
}
