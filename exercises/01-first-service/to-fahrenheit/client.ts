import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IThermometer } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IThermometer,
    basicHttpBinding(),
    'http://localhost:8000/Thermometer',
  );
  const fahrenheit = await client.ToFahrenheit({ celsius: 20 });
  console.log(`20 °C is ${fahrenheit} °F`);
}
