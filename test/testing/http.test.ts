import { expect, test } from 'vitest';
import { send } from '../../shared/testing/http.ts';
import { usePrivateNetwork } from '../../shared/testing/network/index.ts';

usePrivateNetwork();

test('a request to a port with no host names the address as it was written', async () => {
  await expect(send('GET', 'http://localhost:8000/api')).rejects.toThrow(
    'Nothing is listening at http://localhost:8000/api.',
  );
});
