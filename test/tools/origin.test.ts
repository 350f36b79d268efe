import { expect, test } from 'vitest';
import { httpOrigin } from '../../shared/tools/hosting/origin.ts';

test.each([
  ['localhost', 'http://localhost:80'],
  ['::1', 'http://[::1]:80'],
  ['[::1]', 'http://[::1]:80'],
])('the host %s gives %s', (host, origin) => expect(httpOrigin(host, 80)).toBe(origin));
