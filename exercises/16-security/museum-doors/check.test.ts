import { expect } from 'vitest';
import { basicHttpBinding, type Client } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, connect, errorFrom, guard } from 'wcf-workshop/testing';
import { IDoors } from './contract.ts';
import { startHost } from './host.ts';
import { publishedCertificate } from './published.ts';
import { type Employee, findEmployee } from './staff.ts';

const address = 'https://localhost:8443/Doors';
const binding = basicHttpBinding({ security: { mode: 'transport', transport: { clientCredentialType: 'basic' } } });

function signIn(userName: string, password: string): Client<typeof IDoors> {
  const credentials = { userName, password, trustedCertificate: publishedCertificate() };
  return connect(IDoors, binding, address, { credentials });
}

async function expectRefused(call: Promise<string>, what: string, exception: string): Promise<void> {
  const error = await errorFrom(call, what);
  expect(error.name, `the error from ${what.charAt(0).toLowerCase()}${what.slice(1)}`).toBe(exception);
}

function changeStaffList(name: string, change: Partial<Employee>): void {
  const employee = findEmployee(name) ?? {};
  const before = { ...employee };
  Object.assign(employee, change);
  afterCheck(() => void Object.assign(employee, before));
}

check('employees get in under their own names', 2, async () => {
  closeAfterCheck(await startHost());
  expect(await signIn('ines', 'blue period').OpenVault(), 'The answer to ines').toBe('The vault is open for ines');
  expect(await signIn('omar', 'night watch').OpenGallery()).toBe('The gallery is open for omar');
});

check('a wrong password or an unknown name is refused', 2, async () => {
  closeAfterCheck(await startHost());
  const refused = 'MessageSecurityException';
  await expectRefused(signIn('ines', 'night watch').OpeningHours(), "Calling as ines with omar's password", refused);
  await expectRefused(signIn('petra', '').OpeningHours(), 'Calling as petra with no password', refused);
  await expectRefused(signIn('vincent', 'blue period').OpeningHours(), 'Calling as vincent', refused);
});

check('an employee who has left is refused', 1, async () => {
  closeAfterCheck(await startHost());
  await expectRefused(signIn('rolf', 'the scream').OpeningHours(), 'Calling as rolf', 'MessageSecurityException');
  changeStaffList('omar', { hasLeft: true });
  const call = signIn('omar', 'night watch').OpeningHours();
  await expectRefused(call, 'Calling as omar once the staff list says that he has left', 'MessageSecurityException');
});

check('each job opens its own doors and no others', 3, async () => {
  closeAfterCheck(await startHost());
  const denied = 'SecurityAccessDeniedException';
  await expectRefused(signIn('omar', 'night watch').OpenVault(), 'Opening the vault as a guard', denied);
  await expectRefused(signIn('petra', 'water lilies').OpenVault(), 'Opening the vault as a guide', denied);
  await expectRefused(signIn('petra', 'water lilies').OpenGallery(), 'Opening the gallery as a guide', denied);
  expect(await signIn('omar', 'night watch').OpenGallery()).toBe('The gallery is open for omar');
  expect(await signIn('ines', 'blue period').OpenGallery()).toBe('The gallery is open for ines');
  expect(await signIn('petra', 'water lilies').OpeningHours()).toBe('Open from 10 to 18');
  changeStaffList('petra', { job: 'curator' });
  expect(await signIn('petra', 'water lilies').OpenVault()).toBe('The vault is open for petra');
});

guard('the one endpoint is still on TLS at https://localhost:8443/Doors', async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  expect(
    endpoints.map((endpoint) => endpoint.address),
    "the host's endpoints",
  ).toEqual([address]);
});
