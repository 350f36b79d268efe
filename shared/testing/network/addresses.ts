const loopback = /^(localhost|.+\.localhost|127(\.\d+){3}|::1)$/i;

/** Whether a listener on this host takes connections for every name of the machine. */
export function isWildcard(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

export function isLocal(host: string): boolean {
  return loopback.test(host) || isWildcard(host);
}

/** The address that a host name stands for, as far as telling two listeners apart needs it. */
export function canonicalHost(host: string): string {
  return host.toLowerCase() === 'localhost' ? '127.0.0.1' : host.toLowerCase();
}

/** An error shaped like the one that the operating system would give. */
export function systemError(syscall: string, code: string, address: string, port?: number): Error {
  const message = `${syscall} ${code} ${address}${port === undefined ? '' : `:${port}`}`;
  return Object.assign(new Error(message), { code, syscall, address, port });
}
