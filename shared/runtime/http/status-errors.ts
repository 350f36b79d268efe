import {
  EndpointNotFoundException,
  MessageSecurityException,
  ProtocolException,
  ServerTooBusyException,
  TimeoutException,
} from '../errors.ts';
import type { HttpResponse } from './exchange.ts';

/** A status that has no exception of its own. A layer that resends needs the number, to know whether that can help. */
export class HttpStatusException extends ProtocolException {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The error for an HTTP response that carries neither a reply nor a fault. `sent` is the request's content type. */
export function statusError({ status, statusText }: HttpResponse, uri: URL, sent: string): Error {
  const answer = `HTTP ${status}: ${statusText.replace(/\.$/, '')}`;
  switch (status) {
    case 404:
      return new EndpointNotFoundException(
        `A host is listening on ${uri.host}, but has no endpoint at ${uri.pathname} (HTTP 404). Check the path, and that it includes the endpoint's relative address.`,
      );
    case 401:
    case 403:
      return new MessageSecurityException(`${uri.href} did not accept the caller (${answer}). Check the credentials.`);
    case 413:
      return new HttpStatusException(
        status,
        `The request is too large for ${uri.href} (HTTP 413). Raise maxReceivedMessageSize on the service's binding.`,
      );
    case 415:
      return new HttpStatusException(
        status,
        `${uri.href} does not take ${sent} (${answer}). Check that the client and the service use the same binding.`,
      );
    case 503:
      return new ServerTooBusyException(`${uri.href} is too busy or not ready (${answer}). Try again later.`);
    case 504:
      return new TimeoutException(`A gateway gave up waiting for ${uri.href} (${answer}).`);
    default:
      return new HttpStatusException(status, `${uri.href} answered with ${answer}. Check the address and the binding.`);
  }
}
