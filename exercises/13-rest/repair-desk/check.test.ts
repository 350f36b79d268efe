import { expect } from 'vitest';
import { check, closeAfterCheck, expectJson, guard, type SendOptions, send } from 'wcf-workshop/testing';
import { startHost } from './host.ts';

const jobs = 'http://localhost:8000/Repairs/jobs';
const job = (ID: number, Item: string, IsStarted = false) => ({ ID, Item, IsStarted });
const sending = (value: object): SendOptions => ({ body: JSON.stringify(value) });

/** Opens the shop, and brings in these items. */
async function openWith(...items: string[]): Promise<void> {
  closeAfterCheck(await startHost());
  for (const item of items) await expectJson(201, 'POST', jobs, sending(job(0, item)));
}

async function expectStatus(status: number, method: string, id: number, options?: SendOptions): Promise<void> {
  expect((await send(method, `${jobs}/${id}`, options)).status, `the status of ${method} jobs/${id}`).toBe(status);
}

async function expectStored(expected: ReturnType<typeof job>): Promise<void> {
  expect(await expectJson(200, 'GET', `${jobs}/${expected.ID}`), `job ${expected.ID}`).toEqual(expected);
}

check('POST stores a job under the next id, and answers 201 with it', 2, async () => {
  await openWith('Kettle');
  const reply = await expectJson(201, 'POST', jobs, sending(job(77, 'Lamp')));
  expect(reply, 'the second job, which was sent with the ID 77').toEqual(job(2, 'Lamp'));
  await expectStored(job(1, 'Kettle'));
  await expectStored(job(2, 'Lamp'));
});

check("Location is the new job's URL", 1, async () => {
  await openWith();
  for (const id of [1, 2]) {
    const { headers } = await send('POST', jobs, sending(job(0, 'Clock')));
    const location = headers.location && new URL(String(headers.location), jobs).href;
    expect(location, 'the URL in the Location header').toBe(`${jobs}/${id}`);
  }
});

check('PUT replaces the job that the URL names', 2, async () => {
  await openWith('Kettle', 'Lamp');
  const reply = await expectJson(200, 'PUT', `${jobs}/2`, sending(job(1, 'Desk lamp', true)));
  expect(reply, 'the reply to PUT jobs/2, whose body had the ID 1').toEqual(job(2, 'Desk lamp', true));
  await expectStored(job(2, 'Desk lamp', true));
  await expectStored(job(1, 'Kettle'));
});

check('DELETE answers 204, and the id is not used again', 2, async () => {
  await openWith('Kettle', 'Lamp');
  await expectStatus(204, 'DELETE', 2);
  await expectStatus(404, 'GET', 2);
  await expectStored(job(1, 'Kettle'));
  expect(await expectJson(201, 'POST', jobs, sending(job(0, 'Fan'))), 'the next job').toEqual(job(3, 'Fan'));
});

check('PUT and DELETE of a missing job answer 404', 1, async () => {
  await openWith('Kettle');
  await expectStatus(404, 'PUT', 5, sending(job(5, 'Ghost')));
  await expectStatus(404, 'GET', 5);
  await expectStatus(404, 'DELETE', 5);
});

check('DELETE of a started job answers 409, and the job stays', 2, async () => {
  await openWith('Kettle');
  await expectStatus(200, 'PUT', 1, sending(job(1, 'Kettle', true)));
  await expectStatus(409, 'DELETE', 1);
  await expectStored(job(1, 'Kettle', true));
});

guard('GET of a missing job still answers 404', async () => {
  await openWith();
  await expectStatus(404, 'GET', 1);
});
