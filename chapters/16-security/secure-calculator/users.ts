import { scrypt, timingSafeEqual } from 'node:crypto';
import type { Validation } from 'wcf-workshop';

// A password is never stored, only a hash of it with a salt of its own.
const users = [
  {
    name: 'ada',
    roles: ['mathematician'],
    salt: 'e44e6c6dcec80b5203423e9a',
    hash: '8ff0f5be0a45f6972efc7d5df6ad30284d85d807b4f41e92',
  },
  {
    name: 'charles',
    roles: [],
    salt: 'c48386010a81c7ed60987e87',
    hash: 'e65b14e4b986fb2152fd535b3e61e6ea8c5203bb8aeb34fb',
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
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 24, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
