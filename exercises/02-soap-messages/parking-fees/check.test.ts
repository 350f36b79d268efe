import { expect } from 'vitest';
import { basicHttpBinding, int, operation, serviceContract, string } from 'wcf-workshop';
import { check, connect, hostService } from 'wcf-workshop/testing';
import { IParking } from './contract.ts';
import { Parking } from './service.ts';

const Deployed = serviceContract(
  'IParking',
  {
    GetFee: operation({ params: { minutes: int }, returns: int }),
    GetResidentFee: operation({
      action: 'urn:parking:resident-fee',
      params: { minutes: int, permit: string },
      returns: int,
    }),
  },
  { namespace: 'http://example.org/parking/' },
);

check('the pay machines can still call GetFee', 2, async () => {
  const { address } = await hostService(Parking, IParking);
  const machine = connect(Deployed, basicHttpBinding(), address);
  expect(await machine.GetFee({ minutes: 90 }), 'GetFee for 90 minutes').toBe(360);
  expect(await machine.GetFee({ minutes: 5 }), 'GetFee for 5 minutes').toBe(20);
});

check('the permit app can call GetResidentFee, with its own action', 2, async () => {
  const { address } = await hostService(Parking, IParking);
  const app = connect(Deployed, basicHttpBinding(), address);
  expect(await app.GetResidentFee({ minutes: 90, permit: 'R-204' }), '90 minutes with the permit R-204').toBe(90);
  expect(await app.GetResidentFee({ minutes: 30, permit: 'none' }), '30 minutes with no valid permit').toBe(120);
});
