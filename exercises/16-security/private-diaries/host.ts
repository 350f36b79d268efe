import {
  createDevelopmentCertificate,
  ServiceHost,
  serviceCredentials,
  type Validation,
} from 'wcf-workshop';
import { IDiaries } from './contract.ts';
import { forPatients, forTheDisplay } from './endpoints.ts';
import { publishCertificate } from './published.ts';
import { Diaries } from './service.ts';

const roles = new Map([
  ['mia', ['patient']],
  ['noah', ['patient']],
  ['okafor', ['doctor']],
  ['lindqvist', ['patient', 'doctor']],
]);

/** Stands in for the clinic's user database. */
function validator(name: string, password: string): Validation {
  const own = roles.get(name);
  return own && password === `${name}-sleeps` ? { roles: own } : false;
}

export async function startHost(): Promise<ServiceHost> {
  const certificate = await createDevelopmentCertificate();
  const host = new ServiceHost(Diaries, {
    behaviors: [serviceCredentials({ certificate, validator })],
  });
  for (const { binding, address } of [forPatients, forTheDisplay]) {
    host.addEndpoint(IDiaries, binding, address);
  }
  await host.open();
  publishCertificate(certificate.cert);
  return host;
}
