import { readFileSync } from 'node:fs';
import { expect, vi } from 'vitest';
import {
  type Client,
  dataContract,
  decimal,
  decodeXmlFile,
  FaultException,
  int,
  isFault,
  loadConfig,
  messageHeader,
  netHttpBinding,
  netTcpBinding,
  type OperationContext,
  observeHosts,
  operation,
  parameterInspector,
  parseConfig,
  type ServiceEndpoint,
  serviceContract,
  string,
} from 'wcf-workshop';
import {
  afterCheck,
  check,
  closeAfterCheck,
  connect,
  errorFrom,
  eventually,
  expectJson,
  Inbox,
  send,
  until,
} from 'wcf-workshop/testing';
import { openHosts } from './hosts.ts';
import { Station } from './station.ts';

// The contracts as the makers of the posts and the signs wrote them from the brief.
const namespace = 'http://kestrel.example/charging';
const Refused = dataContract('Refused', { Reason: string }, { namespace });
const Firmware = messageHeader('Firmware', int, { namespace, mustUnderstand: true });
const IPost = serviceContract(
  'IPost',
  {
    Begin: operation({ params: { chargerId: string, card: string }, returns: int, faults: [Refused] }),
    Meter: operation({ params: { wattHours: int }, isOneWay: true, isInitiating: false }),
    End: operation({ returns: decimal, isInitiating: false, isTerminating: true }),
  },
  { namespace, sessionMode: 'required' },
);
const ISign = serviceContract('ISign', { OnFreeChanged: operation({ params: { free: int }, isOneWay: true }) });
const ISigns = serviceContract(
  'ISigns',
  { Subscribe: operation({ returns: int }) },
  { namespace, callbackContract: ISign },
);

type Post = Client<typeof IPost>;

const postAddress = 'net.tcp://localhost:8080/Post';
const signsAddress = 'http://localhost:8000/Signs';
const api = 'http://localhost:8000/api';
const configFile = new URL('App.config', import.meta.url);
const minute = 60_000;

const newPost = (): Post => connect(IPost, netTcpBinding(), postAddress);
const begin = (post: Post, chargerId: string, card = 'K-1001') => post.Begin({ chargerId, card });
const isRecall = (error: unknown): boolean => error instanceof FaultException && error.code.has('Recalled');
const busyAt = ({ bays }: Station) => bays.filter(({ isFree }) => !isFree).map(({ id }) => id);

async function open(config = loadConfig(configFile)) {
  const station = new Station();
  const hosts = closeAfterCheck(await openHosts(station, config));
  return { station, endpoints: hosts.flatMap(({ endpoints }) => endpoints) };
}

async function endpointAt(wanted: string): Promise<ServiceEndpoint> {
  const { endpoints } = await open();
  const addresses = endpoints.map(({ address }) => address.replace(/\/$/, ''));
  expect(addresses, "the addresses of the hosts' endpoints").toContain(wanted);
  return endpoints[addresses.indexOf(wanted)] as ServiceEndpoint;
}

async function newSign() {
  const told = new Inbox<number>('a call of OnFreeChanged');
  const channel = connect(ISigns, netHttpBinding(), signsAddress, {
    callback: { OnFreeChanged: ({ free }) => told.put(free) },
  });
  return { channel, told, first: await channel.Subscribe() };
}

/** Notes, for each sign that subscribes, when its session ends and how often the service calls it back. */
function watchSigns(): { sessionEnded: Promise<void>; calls(): number }[] {
  const signs: ReturnType<typeof watchSigns> = [];
  const watch = ({ behaviors, contract: { callbackContract } }: ServiceEndpoint): void => {
    if (!callbackContract) return;
    const beforeCall = (name: string, _args: unknown, call: unknown): void => {
      if (name !== 'Subscribe') return;
      const context = call as OperationContext;
      const channel = context.getCallbackChannel(callbackContract) as Record<string, () => unknown>;
      const spies = Object.keys(callbackContract.definitions).map((key) => vi.spyOn(channel, key));
      signs.push({ sessionEnded: context.sessionEnded, calls: () => spies.flatMap(({ mock }) => mock.calls).length });
    };
    behaviors.push(parameterInspector({ beforeCall }));
  };
  afterCheck(observeHosts(({ endpoints }) => endpoints.forEach(watch)));
  return signs;
}

async function expectRefused(call: Promise<unknown>, what: string, Reason: string): Promise<void> {
  const error = await errorFrom(call, what);
  expect(isFault(error, Refused) ? error.detail : String(error), `${what} should give the fault Refused`).toEqual({
    Reason,
  });
}

check('the app lists the chargers', 1, async () => {
  await open();
  const list = await expectJson(200, 'GET', `${api}/chargers`);
  const ids = Array.isArray(list) ? list.map((charger) => charger?.Id) : list;
  expect(ids, 'the ids at chargers').toEqual(['A1', 'A2', 'B1', 'B2']);
});

check('the app gets one charger as it is now, or 404', 2, async () => {
  const { station } = await open();
  const get = (id: string) => expectJson(200, 'GET', `${api}/chargers/${id}`);
  expect(await get('B1')).toEqual({ Id: 'B1', IsFree: true, Plug: 'Ccs', PricePerKwh: 0.59 });
  station.start('A2', 'K-1001');
  expect(await get('A2')).toEqual({ Id: 'A2', IsFree: false, Plug: 'Type2', PricePerKwh: 0.35 });
  expect((await send('GET', `${api}/chargers/Z9`)).status, 'the status for chargers/Z9').toBe(404);
});

check('IPost states the order of its calls, and its fault', 2, async () => {
  const { operations } = (await endpointAt(postAddress)).contract;
  const namesOf = (flag: 'isInitiating' | 'isTerminating' | 'isOneWay') =>
    operations.filter((one) => one[flag]).map(({ name }) => name);
  expect(namesOf('isInitiating'), 'the operations that may come first').toEqual(['Begin']);
  expect(namesOf('isTerminating'), 'the operations after which nothing may come').toEqual(['End']);
  expect(namesOf('isOneWay'), 'the operations that have no answer').toEqual(['Meter']);
  const faults = operations.find(({ name }) => name === 'Begin')?.faults.map(({ detail }) => detail.name);
  expect(faults, 'the faults that Begin declares').toContain('Refused');
});

check('a post begins, meters and ends a charge', 2, async () => {
  const { station } = await open();
  const post = newPost();
  expect(await begin(post, 'B1', 'K-1234'), 'the first ticket').toBe(1);
  expect(busyAt(station), "the station's chargers in use").toEqual(['B1']);
  expect(station.charges[0]?.card, "the charge's card").toBe('K-1234');
  await post.Meter({ wattHours: 4_000 });
  await post.Meter({ wattHours: 10_000 });
  expect((await post.End()).toNumber(), 'the amount for 10,000 watt-hours on B1').toBe(5.9);
  expect(busyAt(station), 'the chargers in use after End').toEqual([]);
});

check('two posts keep their charges apart', 2, async () => {
  await open();
  const [first, second] = [newPost(), newPost()];
  expect([await begin(first, 'A1'), await begin(second, 'B2')], 'the two tickets').toEqual([1, 2]);
  await first.Meter({ wattHours: 1_000 });
  await second.Meter({ wattHours: 20_000 });
  expect((await first.End()).toNumber(), 'the amount for 1,000 watt-hours on A1').toBe(0.39);
  expect((await second.End()).toNumber(), 'the amount for 20,000 watt-hours on B2').toBe(13);
});

check('a post that is refused hears why, and can try again', 2, async () => {
  const { station } = await open();
  station.start('A1', 'K-1002');
  // Its session ends with no charge to stop, which the application must survive.
  const givesUp = newPost();
  await expectRefused(begin(givesUp, 'Z9'), 'Beginning on Z9', 'Unknown');
  await givesUp.close();
  const post = newPost();
  await expectRefused(begin(post, 'Z9'), 'Beginning on Z9', 'Unknown');
  await expectRefused(begin(post, 'A1'), 'Beginning on a charger in use', 'Busy');
  await begin(post, 'A2');
  await expectRefused(begin(post, 'B1'), 'Beginning a second charge', 'Begun');
  expect(busyAt(station), 'the chargers in use').toEqual(['A1', 'A2']);
});

check('a cut cable stops that charge at its last reading', 3, async () => {
  const { station } = await open();
  const [cut, other] = [newPost(), newPost()];
  await begin(cut, 'A2');
  await begin(other, 'B1');
  await cut.Meter({ wattHours: 2_000 });
  await until(() => station.charges[0]?.wattHours === 2_000, 'the station to have the reading');
  cut.abort();
  await until(() => !station.charges[0]?.isRunning, "the lost post's charge to be stopped");
  expect(station.charges[0]?.amount.toNumber(), 'the amount for 2,000 watt-hours on A2').toBe(0.7);
  expect(busyAt(station), 'the chargers still in use').toEqual(['B1']);
});

check('a post may be silent for two minutes', 1, async () => {
  const { binding } = await endpointAt(postAddress);
  expect(binding.receiveTimeout / minute, "the minutes of silence that end a post's session").toBe(2);
});

check("a post's firmware is understood, and version 7 is turned away", 2, async () => {
  const { station } = await open();
  const on = (version: number) => ({ headers: [Firmware.create(version)] });
  for (const version of [6, 8]) {
    const post = newPost();
    await post.Begin({ chargerId: 'B1', card: 'K-1001' }, on(version)).catch((error) => {
      if (isRecall(error)) expect.unreachable(`A post with version ${version} was turned away. Only 7 is recalled.`);
      throw error;
    });
    await post.Meter({ wattHours: 10_000 }, on(version));
    expect((await post.End({}, on(version))).toNumber(), `the amount on a post with version ${version}`).toBe(5.9);
  }
  const what = 'Beginning with version 7';
  const error = await errorFrom(newPost().Begin({ chargerId: 'A1', card: 'K-1001' }, on(7)), what);
  const found = isRecall(error) ? 'Recalled' : String(error);
  expect(found, `${what} should give a fault with this code`).toBe('Recalled');
  await begin(newPost(), 'A2');
  expect(busyAt(station), 'the chargers in use, after a post with no version has begun on A2').toEqual(['A2']);
});

check('every sign is told each new number of free chargers', 3, async () => {
  const { station } = await open();
  const north = await newSign();
  expect(north.first, 'the result of Subscribe with every charger free').toBe(4);
  const ticket = station.start('A1', 'K-1001');
  expect(await north.told.next(), 'the number after a charge has started').toBe(3);
  const south = await newSign();
  expect(south.first, 'the result of Subscribe with one charger in use').toBe(3);
  await station.stop(ticket);
  expect([await north.told.next(), await south.told.next()], 'the numbers after it has stopped').toEqual([4, 4]);
});

check('a broken sign holds up nobody, and is forgotten', 2, async () => {
  const signs = watchSigns();
  const { station, endpoints } = await open();
  const [broken, working] = [await newSign(), await newSign()];
  const waitedFor = endpoints.flatMap(({ contract }) => contract.callbacks).filter(({ isOneWay }) => !isOneWay);
  expect(
    waitedFor.map(({ name }) => name),
    'the callbacks that wait for an answer',
  ).toEqual([]);
  broken.channel.abort();
  for (const [id, free] of [
    ['A1', 3],
    ['B1', 2],
  ] as const) {
    station.start(id, 'K-1001');
    expect(await working.told.next(), 'the number on the working sign').toBe(free);
  }
  const [gone] = signs;
  await eventually(Promise.resolve(gone?.sessionEnded), "the broken sign's session to end");
  // A service may learn that a sign has gone from one call that fails.
  station.start('A2', 'K-1001');
  await working.told.next();
  const callsBefore = gone?.calls();
  station.start('B2', 'K-1001');
  await working.told.next();
  if (gone?.calls() !== callsBefore) expect.unreachable('The service goes on calling a sign whose session has ended.');
});

check('a sign may listen for a day', 1, async () => {
  const { binding } = await endpointAt(signsAddress);
  expect(binding.receiveTimeout / minute, "the minutes of silence that end a sign's session").toBeGreaterThanOrEqual(
    24 * 60,
  );
});

check('editing App.config alone moves all three endpoints', 2, async () => {
  const text = decodeXmlFile(readFileSync(configFile));
  const edited = text.replaceAll(':8000', ':9000').replaceAll(':8080', ':9080');
  // The other checks show the file's warnings.
  const { endpoints } = await open(parseConfig(edited, { onWarning() {} }));
  const addresses = endpoints.map(({ address }) => address.replace(/\/$/, ''));
  for (const moved of ['net.tcp://localhost:9080/Post', 'http://localhost:9000/Signs', 'http://localhost:9000/api']) {
    expect(addresses, 'the addresses with ports 9000 and 9080 in the file').toContain(moved);
  }
});
