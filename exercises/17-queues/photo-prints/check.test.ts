import { expect } from 'vitest';
import { loadConfig, netMsmqBinding, queueLength, ServiceHost } from 'wcf-workshop';
import { check, closeAfterCheck, connect, guard, until } from 'wcf-workshop/testing';
import { IPrints } from './contract.ts';

const queue = 'net.msmq://localhost/private/prints';

function hostOf(service: object): ServiceHost {
  const config = loadConfig(new URL('App.config', import.meta.url));
  return closeAfterCheck(new ServiceHost(service, { config }));
}

const addressesOf = ({ endpoints }: ServiceHost): string[] => endpoints.map(({ address }) => address.toLowerCase());

/** Runs a lab until it has printed the last photo or has stopped. Gives each photo as often as it was tried. */
async function runLab(...photos: string[]): Promise<{ tries: string[]; state: string }> {
  const tries: string[] = [];
  class Lab {
    static contracts = [IPrints];
    Print({ photo }: { photo: string }): void {
      tries.push(photo);
      if (!photo.endsWith('.jpg')) throw new Error(`${photo} is damaged.`);
    }
  }
  const kiosk = connect(IPrints, netMsmqBinding(), queue);
  for (const photo of [...photos, 'last.jpg']) await kiosk.Print({ photo });
  const host = hostOf(Lab);
  expect(addressesOf(host), "the addresses of the lab's endpoints").toContain(queue);
  await host.open();
  await until(() => tries.includes('last.jpg') || host.state === 'faulted', 'the lab to reach the last photo');
  const { state } = host;
  await host[Symbol.asyncDispose]();
  return { tries, state };
}

guard('the lab prints what is sent to private/prints', async () => {
  expect((await runLab('a.jpg')).tries, 'the photos tried').toEqual(['a.jpg', 'last.jpg']);
});

check('the lab goes on after a damaged photo', 2, async () => {
  const { tries, state } = await runLab('a.tmp', 'b.jpg', 'c.tmp');
  expect(state, "the state of the lab's host").toBe('opened');
  expect(tries, 'the photos tried').toContain('b.jpg');
});

check('a damaged photo is tried three times in a row, with no waiting', 2, async () => {
  const { tries, state } = await runLab('a.tmp');
  expect(tries.filter((photo) => photo === 'a.tmp').length, 'the number of tries before the next photo').toBe(3);
  if (state === 'opened') expect(await queueLength(queue), 'the photos that wait for another round').toBe(0);
});

check('the help desk gets the photos that failed, and no others', 2, async () => {
  const photos: string[] = [];
  class HelpDesk {
    static contracts = [IPrints];
    Print({ photo }: { photo: string }): void {
      photos.push(photo);
    }
  }
  await runLab('x.tmp', 'y.jpg', 'z.tmp');
  const poison = `${queue};poison`;
  expect(await queueLength(poison), "the number of photos in the lab's poison queue").toBe(2);
  const host = hostOf(HelpDesk);
  expect(addressesOf(host), "the addresses of the help desk's endpoints").toEqual([poison]);
  await host.open();
  await until(() => photos.length === 2, 'the help desk to get both photos');
  expect(photos, 'the photos at the help desk').toEqual(['x.tmp', 'z.tmp']);
});
