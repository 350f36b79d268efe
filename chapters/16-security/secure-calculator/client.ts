import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  basicHttpBinding,
  type Client,
  type ClientCredentials,
  CommunicationException,
  createChannel,
  dataDirectory,
} from 'wcf-workshop';
import { ISecureCalculator } from './contract.ts';
import { passwordInMessage } from './security.ts';

export async function runClient(): Promise<void> {
  const file = join(dataDirectory(), 'certificate.pem');
  if (!existsSync(file)) throw new Error('Start the host first.');
  const trustedCertificate = readFileSync(file, 'utf8');

  const ada = {
    userName: 'ada',
    password: 'analytical-engine',
    trustedCertificate,
  };
  const charles = {
    ...ada,
    userName: 'charles',
    password: 'difference-engine',
  };

  await divide('Ada', ada);
  await divide('Charles', charles);
  await divide('A wrong password', { ...ada, password: 'guess' });
  await divide('No trust', { ...ada, trustedCertificate: undefined });

  await using client = connect(charles);
  console.log(`Calculations done: ${await client.CountCalculations()}`);
}

function connect(
  credentials: ClientCredentials,
): Client<typeof ISecureCalculator> {
  return createChannel(
    ISecureCalculator,
    basicHttpBinding({ security: passwordInMessage }),
    'https://localhost:8443/Calculator/username',
    { credentials },
  );
}

async function divide(
  who: string,
  credentials: ClientCredentials,
): Promise<void> {
  await using client = connect(credentials);
  try {
    console.log(`${who}: 84 / 2 = ${await client.Divide({ a: 84, b: 2 })}`);
  } catch (error) {
    if (!(error instanceof CommunicationException)) throw error;
    console.log(`${who}: ${error.name}`);
  }
}
