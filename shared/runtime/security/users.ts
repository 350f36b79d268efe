import type { ClientCredentials, Identity, ServiceCredentials, Validation } from '../channels/credentials.ts';
import { serviceErrors } from '../diagnostics.ts';
import { asError, InvalidOperationException } from '../errors.ts';
import { FaultException } from '../messages/fault.ts';
import { MASK } from '../messages/secrets.ts';

export interface Login {
  readonly userName: string;
  readonly password: string;
}

/** Resolves with who the caller is, or with undefined if it is not let in. It never rejects. */
export type Authenticate = (login: Login) => Promise<Identity | undefined>;

/** The client's user name and password, for an endpoint that asks for them. */
export function loginFor({ userName, password = '' }: ClientCredentials = {}, uri: URL): Login {
  if (userName) return { userName, password };
  throw new InvalidOperationException(
    `${uri.href} asks for a user name, and the client has none. Give createChannel the option credentials: { userName, password }.`,
  );
}

/** Puts logins to the service's validator, for an endpoint that asks for them. */
export function authenticatorFor({ validator }: ServiceCredentials = {}, uri: URL): Authenticate {
  if (!validator) {
    throw new InvalidOperationException(
      `${uri.href} asks its callers for a password, and nothing checks it. Add serviceCredentials({ validator }) to the host's behaviors.`,
    );
  }
  return async ({ userName, password }) => {
    try {
      return userName === '' ? undefined : identityOf(userName, await validator(userName, password));
    } catch (error) {
      // A fault is how a .NET validator says no. Anything else is a bug, which the service's owner should hear of.
      if (!(error instanceof FaultException)) report(asError(error), password);
      return undefined;
    }
  };
}

function identityOf(name: string, validation: Validation): Identity | undefined {
  const roles = typeof validation === 'object' ? validation?.roles : validation === true && [];
  return Array.isArray(roles) ? Object.freeze({ name, roles: Object.freeze([...roles]) }) : undefined;
}

/** The validator had the password in its hands, so only a masked copy of its error is passed on. */
function report({ name, message, stack = '' }: Error, password: string): void {
  const mask = (text: string): string => (password === '' ? text : text.replaceAll(password, MASK));
  const error = new Error(`The validator threw, so the caller was refused: ${mask(message)}`);
  serviceErrors.publish(() => ({ error: Object.assign(error, { name, stack: mask(stack) }), operation: undefined }));
}
