import type { SecurityOptions } from 'wcf-workshop';

/** TLS, and any caller. */
export const tlsOnly: SecurityOptions = {
  mode: 'transport',
  transport: { clientCredentialType: 'none' },
};

/** TLS, and a password in an HTTP header. */
export const basic: SecurityOptions = {
  mode: 'transport',
  transport: { clientCredentialType: 'basic' },
};

/** TLS, and a password in a SOAP header. */
export const passwordInMessage: SecurityOptions = {
  mode: 'transportWithMessageCredential',
  message: {
    clientCredentialType: 'userName',
    establishSecurityContext: false,
  },
};

/** A password in an HTTP header, and no TLS to hide it. */
export const cleartext: SecurityOptions = {
  mode: 'transportCredentialOnly',
  transport: { clientCredentialType: 'basic' },
};
