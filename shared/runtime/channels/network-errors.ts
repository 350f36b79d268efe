import {
  AddressAccessDeniedException,
  AddressAlreadyInUseException,
  CommunicationException,
  EndpointNotFoundException,
  QuotaExceededException,
} from '../errors.ts';

const UNREACHABLE = new Set(['ECONNREFUSED', 'ENOENT', 'EHOSTUNREACH', 'ENETUNREACH', 'EADDRNOTAVAIL']);

/** Explains a socket's error on the way to an address. */
export function connectionError(cause: NodeJS.ErrnoException, uri: URL): CommunicationException {
  if (cause instanceof CommunicationException) return cause;
  if (cause.code === 'ENOTFOUND' || cause.code === 'EAI_AGAIN') {
    const message = `The host '${uri.hostname}' in ${uri.href} is unknown. Check its spelling.`;
    return new EndpointNotFoundException(message, { cause });
  }
  if (UNREACHABLE.has(cause.code ?? '')) {
    const message = `Nothing is listening at ${uri.href}. Check that the host is open, and that the address is its endpoint's.`;
    return new EndpointNotFoundException(message, { cause });
  }
  if (cause.code === 'HPE_INVALID_CONSTANT') {
    const message = `What listens at ${uri.href} did not answer in HTTP. Check the port, and whether the service uses another binding, such as netTcpBinding.`;
    return new CommunicationException(message, { cause });
  }
  return new CommunicationException(
    `The connection to ${uri.href} broke (${cause.message || cause.code}). The other side may have stopped, or may use another binding.`,
    { cause },
  );
}

/** Explains a socket's error on starting to listen at an address. */
export function listenError(cause: NodeJS.ErrnoException, uri: URL): CommunicationException {
  const place = uri.port ? `port ${uri.port}` : 'that address';
  if (cause.code === 'EADDRINUSE') {
    return new AddressAlreadyInUseException(
      `Cannot listen at ${uri.href}: ${place} is in use. Stop the program or host that has it, or choose another (port 0 takes a free one).`,
      { cause },
    );
  }
  if (cause.code === 'EACCES') {
    const message = `Cannot listen at ${uri.href}: this user may not use ${place}. Choose a port above 1023.`;
    return new AddressAccessDeniedException(message, { cause });
  }
  return new CommunicationException(`Cannot listen at ${uri.href}: ${cause.message}. Check the host name.`, { cause });
}

/** `receiver` names the side whose limit it is, since raising the sender's is the usual mistake. */
export function messageTooLarge(limit: number, receiver: 'client' | 'service'): QuotaExceededException {
  return new QuotaExceededException(
    `The message is larger than the ${receiver}'s limit of ${limit} bytes. Raise maxReceivedMessageSize on the ${receiver}'s binding.`,
  );
}
