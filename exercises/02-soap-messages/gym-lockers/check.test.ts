import { expect } from 'vitest';
import { basicHttpBinding, type Client } from 'wcf-workshop';
import { check, connect, guard, hostService } from 'wcf-workshop/testing';
import { ILockers } from './contract.ts';
import { ILockerSvc } from './kiosk-contract.ts';
import { Lockers } from './service.ts';

async function connectKiosk(): Promise<Client<typeof ILockerSvc>> {
  const { address } = await hostService(Lockers, ILockers);
  return connect(ILockerSvc, basicHttpBinding(), address);
}

check('a kiosk can call OpensAt', 2, async () => {
  const kiosk = await connectKiosk();
  expect(await kiosk.OpensAt({ day: 'Sunday' }), 'the opening time on Sunday').toBe('09:00');
  expect(await kiosk.OpensAt({ day: 'Monday' }), 'the opening time on Monday').toBe('06:30');
});

check('a kiosk can call GetLckr', 2, async () => {
  const kiosk = await connectKiosk();
  expect(await kiosk.GetLckr({ mbrNo: 240 }), 'the locker of member 240').toBe(1);
});

check("the member's number reaches the service", 2, async () => {
  const kiosk = await connectKiosk();
  expect(await kiosk.GetLckr({ mbrNo: 1207 }), 'the locker of member 1207').toBe(8);
  expect(await kiosk.GetLckr({ mbrNo: 59 }), 'the locker of member 59').toBe(60);
});

guard('the code keeps the names FindLocker and memberNumber', async () => {
  const { client } = await hostService(Lockers, ILockers);
  expect(await client.FindLocker({ memberNumber: 1207 }), 'FindLocker({ memberNumber: 1207 })').toBe(8);
});
