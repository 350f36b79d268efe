import { scrypt, timingSafeEqual } from 'node:crypto';

export interface Employee {
  readonly name: string;
  readonly job: 'curator' | 'guard' | 'guide';
  readonly hasLeft: boolean;
  readonly salt: string;
  readonly hash: string;
}

const staff: Employee[] = [
  {
    name: 'ines',
    job: 'curator',
    hasLeft: false,
    salt: '34555ac641cb9ec5',
    hash: 'ac9da80f0b525580dab5ca8700f97469',
  },
  {
    name: 'omar',
    job: 'guard',
    hasLeft: false,
    salt: '50a5c7105ab6e830',
    hash: 'f7184e8bc977f3977678a5c87317d231',
  },
  {
    name: 'petra',
    job: 'guide',
    hasLeft: false,
    salt: '2c34087fb1ff9c96',
    hash: 'a2332099bbfc9cbbb5b76ec958a928a7',
  },
  {
    name: 'rolf',
    job: 'curator',
    hasLeft: true,
    salt: '2dcb8bb50eb7b0ef',
    hash: '970248e811f0042a61c234b0ffb3cdd8',
  },
];

export function findEmployee(name: string): Employee | undefined {
  return staff.find((employee) => employee.name === name);
}

export function passwordMatches(
  employee: Employee,
  password: string,
): Promise<boolean> {
  const expected = Buffer.from(employee.hash, 'hex');
  // Low, to keep the course quick. A real service makes guessing dear.
  const cost = 1024;
  return new Promise((resolve, reject) => {
    scrypt(
      password,
      employee.salt,
      expected.length,
      { cost },
      (error, hash) =>
        error ? reject(error) : resolve(timingSafeEqual(hash, expected)),
    );
  });
}
