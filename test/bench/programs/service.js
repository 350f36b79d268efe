// The programs in this folder are plain JavaScript, so that they run on the built package with no loader in the way.
import {
  array,
  basicHttpBinding,
  dataContract,
  int,
  netTcpBinding,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

const Person = dataContract('Person', { Name: string, Mark: int }, { clrNamespace: 'Awards' });

export const IBench = serviceContract('IBench', {
  Add: operation({ params: { a: int, b: int }, returns: int }),
  Echo: operation({ params: { people: array(Person) }, returns: array(Person) }),
});

export class Bench {
  Add({ a, b }) {
    return a + b;
  }

  Echo({ people }) {
    return people;
  }
}

const roomy = { maxReceivedMessageSize: 20_000_000 };
export const bindings = { http: basicHttpBinding(roomy), tcp: netTcpBinding(roomy) };
