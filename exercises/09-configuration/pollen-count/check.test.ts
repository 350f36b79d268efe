import { expect } from 'vitest';
import { createChannel, loadConfig } from 'wcf-workshop';
import { check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { IPollenCount, IPollenForecast } from './contract.ts';
import { startHost } from './host.ts';

const file = new URL('./Client.config', import.meta.url);

check('IPollenCount is reached over HTTP, with no endpoint name', 3, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  const client = closeAfterCheck(createChannel(IPollenCount, loadConfig(file)));
  expect(await client.GetGrains({ plant: 'birch' }), 'the count for birch').toBe(140);
  expect(await client.GetGrains({ plant: 'grass' }), 'the count for grass').toBe(35);
  expect(requests[0]?.address.split(':')[0], 'the scheme of the address that was called').toBe('http');
});

check('IPollenForecast is reached over HTTP, by the name Forecast', 3, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  const client = closeAfterCheck(createChannel(IPollenForecast, loadConfig(file), 'Forecast'));
  expect(await client.GetOutlook({ plant: 'grass' }), 'the outlook for grass').toBe('rising');
  expect(requests[0]?.address.split(':')[0], 'the scheme of the address that was called').toBe('http');
});
