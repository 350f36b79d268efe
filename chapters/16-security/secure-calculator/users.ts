import { scrypt, timingSafeEqual } from 'node:crypto';
import type { Validation } from 'wcf-workshop';

// A password is never stored, only a hash of it with a salt of its own.
const users = [
  {
    name: 'ada',
    roles: ['mathematician'],
    salt: 'e44e6c6dcec80b5203423e9a',
    hash: 'b3a9af825c0a10889a0d57d545489a961645bd544df62976',
  },
  {
    name: 'charles',
    roles: [],
    salt: 'c48386010a81c7ed60987e87',
    hash: 'bfd4477d02c5de26b500c32bea153d2115c11ece37553604',
  },
];

export async function checkUser(
  userName: string,
  password: string,
): Promise<Validation> {
  const user = users.find(({ name }) => name === userName);
  // An unknown name takes as long to refuse as a wrong password does.
  const hash = await hashOf(password, user?.salt ?? 'nobody');
  if (!user) return false;
  const isRight = timingSafeEqual(hash, Buffer.from(user.hash, 'hex'));
  return isRight ? { roles: user.roles } : false;
}

function hashOf(password: string, salt: string): Promise<Buffer> {
  // Low, to keep the course quick. A real service makes guessing dear.
  const cost = 1024;
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 24, { cost }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
