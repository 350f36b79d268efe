import { createChannel, loadConfig } from 'wcf-workshop';
import { IPollenCount, IPollenForecast } from './contract.ts';

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('Client.config', import.meta.url));
  const plant = 'birch';

  await using counts = createChannel(IPollenCount, config);
  console.log(`Today: ${await counts.GetGrains({ plant })} grains`);

  await using forecast = createChannel(IPollenForecast, config, 'Forecast');
  console.log(`Tomorrow: ${await forecast.GetOutlook({ plant })}`);
}
