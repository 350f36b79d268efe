import { expect } from 'vitest';
import { type Binding, basicHttpBinding, netTcpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { IWeather } from './contract.ts';
import { startHost } from './host.ts';

async function expectWeatherAt(binding: Binding, address: string): Promise<void> {
  closeAfterCheck(await startHost());
  const client = connect(IWeather, binding, address);
  expect(await client.WindKnots({ runway: '09' }), 'the wind on runway 09').toBe(12);
  expect(await client.WindKnots({ runway: '27' }), 'the wind on runway 27').toBe(15);
}

check('the tower is answered at net.tcp://localhost:8080/Weather/tower', 3, async () => {
  await expectWeatherAt(netTcpBinding(), 'net.tcp://localhost:8080/Weather/tower');
});

check('the club is answered at http://localhost:8000/Weather/public', 1, async () => {
  await expectWeatherAt(basicHttpBinding(), 'http://localhost:8000/Weather/public');
});
