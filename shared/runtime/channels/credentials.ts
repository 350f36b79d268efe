import type { Agent, AgentOptions, IncomingMessage, Server, ServerOptions } from 'node:http';

// All that the core knows of security: it carries credentials to a binding's stack, and guards to the HTTP transport.

/** Who a caller has proved to be. */
export interface Identity {
  readonly name: string;
  /** As the validator gave them. */
  readonly roles: readonly string[];
}

/** What a client proves itself with, and whom it believes. A binding uses the parts that its security mode needs. */
export interface ClientCredentials {
  userName?: string;
  password?: string;
  /**
   * In PEM: the service's own certificate, or its issuer's. The client then trusts nothing else. By default it trusts
   * the authorities that Node does. Either way, the certificate must be in date and name the address's host.
   */
  trustedCertificate?: string | Uint8Array;
}

/** A certificate (followed by its issuers, if any) and its private key, both in PEM. */
export interface ServiceCertificate {
  readonly cert: string | Uint8Array;
  readonly key: string | Uint8Array;
  /** For a key that is encrypted. */
  readonly passphrase?: string;
}

/** `true` or `{ roles }` lets the caller in. Anything else keeps it out, and so does throwing. */
export type Validation = boolean | { readonly roles: readonly string[] };

export type UserNameValidator = (userName: string, password: string) => Validation | Promise<Validation>;

/** What a service proves itself with, and how it checks its callers. */
export interface ServiceCredentials {
  readonly certificate?: ServiceCertificate;
  readonly validator?: UserNameValidator;
}

/** What a client's HTTP requests go through on a secured binding. */
export interface ClientGuard {
  /** Sent with every request. */
  readonly headers: Readonly<Record<string, string>>;
  /** Present if the connections need TLS. */
  createAgent?(options: AgentOptions): Agent;
  /** A better error than the socket's, or the same one. */
  explain(error: Error, uri: URL): Error;
}

/** What a request must get past before a secured HTTP route sees it. */
export interface ServiceGuard {
  /** Present if the port needs TLS. Routes can share a port only if they show the same certificate. */
  readonly tls?: { readonly certificate: string; createServer(options: ServerOptions): Server };
  /** Present if callers must say who they are. One for whom `identify` finds nobody gets HTTP 401 with the challenge. */
  readonly login?: { readonly challenge: string; identify(request: IncomingMessage): Promise<Identity | undefined> };
}
