import type { OperationContext } from '../dispatch/operation-context.ts';
import type { MessageProperties } from '../messages/message.ts';
import type { WebMessageFormat } from './web-invoke.ts';
import { type ReceivedRequest, webPart } from './web-message.ts';

export interface IncomingWebRequest {
  readonly method: string;
  readonly url: URL;
  /** By their names in lower case. */
  readonly headers: NonNullable<MessageProperties['httpHeaders']>;
}

/** What an operation may say about its response, besides the body. */
export class OutgoingWebResponse {
  statusCode = 200;
  /** They go with a `WebFaultException` too. */
  readonly headers: Record<string, string | string[]> = {};
  /** Overrules `responseFormat` and automatic selection. */
  format: WebMessageFormat | undefined = undefined;
  /** The Location header. A relative one goes after the endpoint's address. */
  location: string | undefined = undefined;

  /** Answers 201 Created, and says where the new thing is: `setStatusAsCreated('Products/7')`. */
  setStatusAsCreated(location: string): void {
    this.statusCode = 201;
    this.location = location;
  }
}

export interface WebOperationContext {
  /** Null when the call came through an endpoint with another binding. */
  readonly incomingRequest: IncomingWebRequest | null;
  /** An endpoint with another binding takes no notice of it, so one method can serve both. */
  readonly outgoingResponse: OutgoingWebResponse;
}

/**
 * The HTTP side of the call that an operation is serving: C#'s `WebOperationContext.Current`. A method that is called
 * directly, as by a unit test, has no context, and what it says of its response goes nowhere.
 */
export function webOperationContext(context: OperationContext | undefined): WebOperationContext {
  if (!context) return { incomingRequest: null, outgoingResponse: new OutgoingWebResponse() };
  const { request, outgoingProperties } = context;
  const web: ReceivedRequest | undefined = webPart(request);
  const headers = request.properties.httpHeaders ?? {};
  outgoingProperties.webResponse ??= new OutgoingWebResponse();
  return {
    incomingRequest: web ? { method: web.method, url: new URL(web.base.origin + web.url), headers } : null,
    outgoingResponse: outgoingResponseIn(outgoingProperties),
  };
}

export function outgoingResponseIn({ webResponse }: MessageProperties): OutgoingWebResponse {
  return webResponse instanceof OutgoingWebResponse ? webResponse : new OutgoingWebResponse();
}
