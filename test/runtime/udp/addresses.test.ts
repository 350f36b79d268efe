import { expect, test } from 'vitest';
import { expectUnicast } from '../../../shared/runtime/udp/datagrams.ts';

test.each(['224.0.0.1', '239.255.255.250', '255.255.255.255', '[FF02::C]'])('%s is refused as multicast', (host) => {
  expect(() => expectUnicast(new URL(`soap.udp://${host}:8090/`))).toThrow('Multicast is valid WCF');
});

test.each(['localhost', '223.0.0.1', '[::1]', '[ff::1]'])('%s is one machine, and needs a port', (host) => {
  expect(() => expectUnicast(new URL(`soap.udp://${host}:8090/`))).not.toThrow();
  expect(() => expectUnicast(new URL(`soap.udp://${host}/`))).toThrow('has no port');
});
