import { scryptSync, timingSafeEqual } from 'node:crypto';

export interface Person {
  readonly card: string;
  readonly role: 'driver' | 'attendant' | 'manager';
  readonly isBlocked?: boolean;
  readonly salt: string;
  readonly hash: string;
}

export const people: readonly Person[] = [
  {
    card: 'K-1001',
    role: 'driver',
    salt: '863cca07ebc4d0a2',
    hash: '766cac9995e48f35e3dd16f1324d62a2',
  },
  {
    card: 'K-1002',
    role: 'driver',
    salt: 'e9198748a1b88cf8',
    hash: '282ddfc105c3b69977c601d689dd254e',
  },
  {
    card: 'K-1003',
    role: 'driver',
    isBlocked: true,
    salt: '55f2f7b935c735cc',
    hash: '7ba90ba2f462f4bd522e866b521c4d27',
  },
  {
    card: 'K-1004',
    role: 'attendant',
    salt: '93220c69e46b4fb4',
    hash: 'c0aec6bb2ad538ed1e037d62c61937f0',
  },
  {
    card: 'K-1900',
    role: 'attendant',
    salt: 'b4052f4c0bd3b980',
    hash: '961f7cbed6a9d4b087c57890f0eb489a',
  },
  {
    card: 'K-1901',
    role: 'manager',
    salt: 'a724992f8fb4489d',
    hash: '0536f514e7e130771a0d11550ff56599',
  },
];

export function hasPassword(person: Person, password: string): boolean {
  // A real list would use a far higher cost. This one keeps checks quick.
  const hash = scryptSync(password, person.salt, 16, { cost: 1024 });
  return timingSafeEqual(hash, Buffer.from(person.hash, 'hex'));
}
