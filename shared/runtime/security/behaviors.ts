import type { DispatchMessageInspector } from '../calling/runtime.ts';
import type { Identity, ServiceCredentials } from '../channels/credentials.ts';
import { ArgumentException, describeValue, InvalidOperationException } from '../errors.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import { onlyKeys } from '../options.ts';
import { failedAuthentication } from './security-header.ts';

/** Gives a host the certificate that its TLS endpoints show, and the function that checks its callers' passwords. */
export function serviceCredentials(credentials: ServiceCredentials): ServiceBehavior {
  onlyKeys(credentials, ['certificate', 'validator'], 'serviceCredentials');
  const { certificate, validator } = credentials;
  if (certificate !== undefined && !(certificate?.cert && certificate.key)) {
    const got = typeof certificate === 'string' ? 'one text' : describeValue(certificate);
    throw new ArgumentException(`A service's certificate is { cert, key }, with both halves, but got ${got}.`);
  }
  if (validator !== undefined && typeof validator !== 'function') {
    throw new ArgumentException('validator must be a function of a user name and a password.');
  }
  return {
    apply(host) {
      host.credentials = {
        certificate: certificate ?? host.credentials.certificate,
        validator: validator ?? host.credentials.validator,
      };
    },
  };
}

export interface ServiceAuthorizationOptions {
  /** For each operation named, the roles that may call it: any one is enough. The others are open to every caller. */
  roles?: Readonly<Record<string, readonly string[]>>;
  /** Asked about every call that `roles` lets through. Only `true` allows it. `identity` is null for an unknown caller. */
  checkAccess?: (identity: Identity | null, operationName: string) => boolean | Promise<boolean>;
}

/** Decides who may call which operation, on every endpoint of a host. A call that is denied never reaches the service. */
export function serviceAuthorization(options: ServiceAuthorizationOptions): ServiceBehavior {
  onlyKeys(options, ['roles', 'checkAccess'], 'serviceAuthorization');
  const roles = new Map(Object.entries(options.roles ?? {}));
  for (const [operation, allowed] of roles) {
    if (!Array.isArray(allowed)) throw new ArgumentException(`The roles of ${operation} are a list. Put them in [ ].`);
  }
  const inspector = accessInspector(roles, options.checkAccess);
  return {
    apply({ endpoints }) {
      const operations = endpoints.flatMap(({ contract }) => contract.operations);
      checkNames([...roles.keys()], [...new Set(operations.flatMap(({ name, key }) => [name, key]))]);
      for (const endpoint of endpoints) {
        endpoint.behaviors.push({
          applyDispatchBehavior({ messageInspectors }) {
            // The metadata exchange is not the service, and stays as open as the WSDL is.
            if (!endpoint.implementation) messageInspectors.push(inspector);
          },
        });
      }
    },
  };
}

function accessInspector(
  roles: ReadonlyMap<string, readonly string[]>,
  checkAccess: ServiceAuthorizationOptions['checkAccess'] = () => true,
): DispatchMessageInspector {
  return {
    async afterReceiveRequest({ properties: { identity = null } }, { operation }) {
      const { name = '', key = '' } = operation ?? {};
      const hasRole = [name, key].every(
        (one) => roles.get(one)?.some((role) => identity?.roles.includes(role)) ?? true,
      );
      if (hasRole && (await checkAccess(identity, name)) === true) return;
      throw failedAuthentication(`Access is denied: ${identity?.name ?? 'an anonymous caller'} may not call ${name}.`);
    },
  };
}

/** A misspelt name would leave the real operation open to everyone. */
function checkNames(guarded: readonly string[], operations: readonly string[]): void {
  const unknown = guarded.find((name) => !operations.includes(name));
  if (unknown === undefined) return;
  throw new InvalidOperationException(
    `serviceAuthorization gives roles for '${unknown}', but no endpoint has that operation. They have ${operations.join(', ')}.`,
  );
}
