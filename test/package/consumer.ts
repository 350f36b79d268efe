// Programs of another project, which uses the package as a library.

/** Valid as JavaScript and as TypeScript. The last function is never called: it must fail the type check. */
const program = (annotate: (type: string) => string, comment: string) => `
import { basicHttpBinding, createChannel, int, operation, ServiceHost, serviceContract } from 'wcf-workshop';

const IAdder = serviceContract('IAdder', { Add: operation({ params: { a: int, b: int }, returns: int }) });

class Adder {
  static contracts = [IAdder];
  ${comment}
  Add({ a, b }${annotate('{ a: number; b: number }')}) {
    return a + b;
  }
}

const host = new ServiceHost(Adder);
const endpoint = host.addEndpoint(IAdder, basicHttpBinding(), 'http://127.0.0.1:0/Adder');
await host.open();
const client = createChannel(IAdder, basicHttpBinding(), endpoint.address);
console.log((await client.Add({ a: 2, b: 3 })).toFixed(1));
await client.close();
await host.close();

export function wrong() {
  // @ts-expect-error
  return client.Add({ a: 'two', b: 3 });
}
`;

export const javaScript = program(() => '', '/** @param {{ a: number, b: number }} args */');
export const typeScript = program((type) => `: ${type}`, '');

/** For `node --import`: writes the URL of each module that is loaded to loaded.txt. */
export const recorder = `
import { register } from 'node:module';
register('data:text/javascript,' + encodeURIComponent(\`
  import { appendFileSync } from 'node:fs';
  export function load(url, context, next) {
    appendFileSync('loaded.txt', url + ' ');
    return next(url, context);
  }\`));
`;
