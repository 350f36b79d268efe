// Takes the host's addresses. Each line of input is a job and its options, and is answered when the job is done.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { createInterface } from 'node:readline';
import { createChannel } from 'wcf-workshop';
import { bindings, IBench } from './service.js';

const addresses = JSON.parse(process.argv[2]);
const connect = (binding) => createChannel(IBench, bindings[binding], addresses[binding]);
const clients = { http: connect('http'), tcp: connect('tcp') };
const sessions = [];
const everyone = Array.from({ length: 100_000 }, (_, index) => ({ Name: `Person ${index}`, Mark: index % 101 }));

const add = async (client) => strictEqual(await client.Add({ a: 2, b: 3 }), 5);

const jobs = {
  async add({ binding, calls, atOnce }) {
    const caller = async () => {
      for (let count = 0; count < calls / atOnce; count++) await add(clients[binding]);
    };
    await Promise.all(Array.from({ length: atOnce }, caller));
  },
  async echo({ binding, calls, records }) {
    const people = everyone.slice(0, records);
    for (let count = 0; count < calls; count++) {
      const echoed = await clients[binding].Echo({ people });
      deepStrictEqual([echoed.length, echoed.at(-1)], [records, people.at(-1)]);
    }
  },
  async open({ count }) {
    while (sessions.length < count) {
      sessions.push(connect('tcp'));
      await add(sessions.at(-1));
    }
  },
  async close() {
    for (const session of sessions.splice(0)) await session.close();
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const { job, ...options } = JSON.parse(line);
  await jobs[job](options);
  console.log('"done"');
}
for (const client of [...Object.values(clients), ...sessions]) await client.close();
