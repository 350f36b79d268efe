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
    hash: '910d59e1b8417df7a5f6d528301851fb',
  },
  {
    name: 'omar',
    job: 'guard',
    hasLeft: false,
    salt: '50a5c7105ab6e830',
    hash: 'b848d4edf4794a82f1aecfc094f30466',
  },
  {
    name: 'petra',
    job: 'guide',
    hasLeft: false,
    salt: '2c34087fb1ff9c96',
    hash: '532e2f6dc901df723bb7dd4fe8940153',
  },
  {
    name: 'rolf',
    job: 'curator',
    hasLeft: true,
    salt: '2dcb8bb50eb7b0ef',
    hash: '9dac1a01a8a95054a5e6219611a787db',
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
  return new Promise((resolve, reject) => {
    scrypt(password, employee.salt, expected.length, (error, hash) =>
      error ? reject(error) : resolve(timingSafeEqual(hash, expected)),
    );
  });
}
