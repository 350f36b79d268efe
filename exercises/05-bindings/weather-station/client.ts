import {
  basicHttpBinding,
  createChannel,
  netTcpBinding,
} from 'wcf-workshop';
import { IWeather } from './contract.ts';

export async function runClient(): Promise<void> {
  await using club = createChannel(
    IWeather,
    basicHttpBinding(),
    'http://localhost:8000/Weather/public',
  );
  console.log(`Club: ${await club.WindKnots({ runway: '09' })} knots`);

  await using tower = createChannel(
    IWeather,
    netTcpBinding(),
    'net.tcp://localhost:8080/Weather/tower',
  );
  console.log(`Tower: ${await tower.WindKnots({ runway: '27' })} knots`);
}
