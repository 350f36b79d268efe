import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { DispatchRuntime } from '../calling/runtime.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { SerializationException } from '../errors.ts';
import { expectValues, type ReplyContext, type ServiceFormatter } from '../formatting/formatter.ts';
import { type FaultException, isFault } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { dispatcherFault, ExceptionDetail, isInternalServiceFault } from '../messages/standard-faults.ts';
import { NS } from '../xml/namespaces.ts';
import { escapeText } from '../xml/text-writer.ts';
import { type BodyLayout, readBody, writeBody } from './bodies.ts';
import { mediaTypeOf, negotiate } from './formats.ts';
import type { OperationMatch, OperationTable } from './operation-table.ts';
import { statusPage } from './pages.ts';
import { readUriValue } from './uri-values.ts';
import { detailLayout, expectStatus, WebFaultException } from './web-fault.ts';
import { NO_BODY, type ReceivedRequest, type WebResponse, webMessage, webPart } from './web-message.ts';
import { outgoingResponseIn } from './web-operation-context.ts';

export interface ServiceFormatting {
  readonly maxDepth: number;
  readonly automaticFormatSelectionEnabled: boolean;
}

/** A service's side of a web call: the URL and the body to arguments, and a result or a fault to a response. */
export class WebServiceFormatter implements ServiceFormatter {
  readonly #table: OperationTable;
  readonly #runtime: DispatchRuntime;
  readonly #settings: ServiceFormatting;

  constructor(table: OperationTable, runtime: DispatchRuntime, settings: ServiceFormatting) {
    this.#table = table;
    this.#runtime = runtime;
    this.#settings = settings;
  }

  readRequest({ name, knownTypes }: OperationDescription, request: Message): unknown {
    const { web, variables } = request.properties.templateMatch as OperationMatch;
    const { body } = webPart<ReceivedRequest>(request);
    try {
      const inUri = Array.from(web.variables, ([variable, part]) => [
        part.key,
        readUriValue(part, variables.get(variable) ?? null),
      ]);
      return { ...Object.fromEntries(inUri), ...readBody(web.request, body, knownTypes, this.#settings.maxDepth) };
    } catch (error) {
      if (!(error instanceof SerializationException)) throw error;
      throw dispatcherFault('DeserializationFailed', `The request for ${name} cannot be read. ${error.message}`);
    }
  }

  writeReply(operation: OperationDescription, result: unknown, call: ReplyContext): Message {
    const values = operation.reply ? expectValues(operation.reply, result, `${operation.name} returns`) : {};
    const status = expectStatus(outgoingResponseIn(call.outgoingProperties).statusCode);
    return this.#respond(operation, call, status, this.#table.of(operation).response, values);
  }

  writeFault(operation: OperationDescription | undefined, fault: FaultException, call: ReplyContext): Message {
    if (!operation || !(fault instanceof WebFaultException)) return webMessage(this.#errorPage(fault));
    const layout = fault.type ? detailLayout(fault.type) : { parts: [], wrapper: undefined };
    return this.#respond(operation, call, fault.statusCode, layout, { detail: fault.detail });
  }

  #respond(
    operation: OperationDescription,
    call: ReplyContext,
    status: number,
    layout: BodyLayout,
    values: object,
  ): Message {
    const { headers: own, location } = outgoingResponseIn(call.outgoingProperties);
    const headers = { ...own };
    if (this.#settings.automaticFormatSelectionEnabled) headers.Vary ??= 'Accept';
    if (location !== undefined) {
      headers.Location = new URL(location.replace(/^\/+/, ''), webPart<ReceivedRequest>(call.request).base).href;
    }
    for (const [name, value] of Object.entries(headers)) {
      validateHeaderName(name);
      validateHeaderValue(name, String(value));
    }
    const isEmpty = status === 204 || status === 304;
    const body = isEmpty ? NO_BODY : writeBody(layout, values, operation.knownTypes, this.#mediaType(operation, call));
    return webMessage({ status, headers, body });
  }

  #mediaType(operation: OperationDescription, { request, outgoingProperties }: ReplyContext): string {
    const { format } = outgoingResponseIn(outgoingProperties);
    if (format) return mediaTypeOf(format);
    const { accept = '', 'content-type': contentType = '' } = request.properties.httpHeaders ?? {};
    const asked = this.#settings.automaticFormatSelectionEnabled
      ? negotiate(String(accept), String(contentType))
      : undefined;
    return asked ?? mediaTypeOf(this.#table.of(operation).response.format);
  }

  /** As in WCF, whatever went wrong is a 400, and what the service threw stays inside unless it is being debugged. */
  #errorPage(fault: FaultException): WebResponse {
    const { code, reason } = fault;
    if (code.has('FailedAuthentication')) return statusPage(403, reason);
    if (code.has('EndpointUnavailable', NS.addressing)) return statusPage(503, reason);
    if (isFault(fault, ExceptionDetail)) {
      return statusPage(400, reason, `<pre>${escapeText(fault.detail.StackTrace ?? '')}</pre>`);
    }
    const isOurs = isInternalServiceFault(code) || code.has('DeserializationFailed', NS.dispatcher);
    return statusPage(400, isOurs || this.#runtime.includeExceptionDetailInFaults ? reason : SOAP_ONLY);
  }
}

const SOAP_ONLY =
  'The service refused the request with a FaultException, which only SOAP can carry. To give a web caller a status and a detail, it must throw a WebFaultException.';
