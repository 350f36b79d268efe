import type { ClientRuntime, DispatchRuntime, EndpointBehavior } from '../calling/runtime.ts';
import { InvalidOperationException } from '../errors.ts';
import { WebClientFormatter } from './client-formatter.ts';
import { HelpPages } from './help-pages.ts';
import { OperationTable } from './operation-table.ts';
import { WebServiceFormatter } from './service-formatter.ts';
import { answerUnmatched } from './unmatched.ts';
import { BODY_STYLES, expectOptions, FORMATS } from './web-invoke.ts';
import { type ReceivedRequest, webMessage, webPart } from './web-message.ts';
import type { WebDefaults } from './web-operation.ts';

export interface WebHttpOptions extends WebDefaults {
  /** Whether `help`, after the endpoint's address, lists the operations. */
  helpEnabled?: boolean;
  /** Whether the request's Accept header, and then its Content-Type, chooses between JSON and XML. */
  automaticFormatSelectionEnabled?: boolean;
}

/** The options, waiting for a binding. webHttpBinding puts the working behavior in their place; no other can. */
class WebHttpRequest implements EndpointBehavior {
  readonly options: WebHttpOptions;

  constructor(options: WebHttpOptions) {
    this.options = options;
  }

  applyClientBehavior({ contract }: ClientRuntime): void {
    throw misplaced(contract.name);
  }

  applyDispatchBehavior({ contract }: DispatchRuntime): void {
    throw misplaced(contract.name);
  }
}

function misplaced(contract: string): InvalidOperationException {
  return new InvalidOperationException(
    `The webHttp behavior is on a SOAP endpoint of ${contract}. Give it only to endpoints with webHttpBinding.`,
  );
}

/** The settings of a webHttpBinding endpoint. WCF demands this behavior; here, an endpoint without it has the defaults. */
export function webHttp(options: WebHttpOptions = {}): EndpointBehavior {
  expectOptions('webHttp', options, {
    helpEnabled: 'boolean',
    automaticFormatSelectionEnabled: 'boolean',
    defaultBodyStyle: BODY_STYLES,
    defaultOutgoingRequestFormat: FORMATS,
    defaultOutgoingResponseFormat: FORMATS,
  });
  return new WebHttpRequest(options);
}

/** An endpoint's behaviors, led by the one that takes SOAP's place on the road. It has the options of each `webHttp`. */
export function withWebHttp(behaviors: readonly EndpointBehavior[], maxDepth: number): EndpointBehavior[] {
  const asked = behaviors.filter((behavior) => behavior instanceof WebHttpRequest);
  const options: WebHttpOptions = Object.assign({}, ...asked.map((behavior) => behavior.options));
  const working: EndpointBehavior = {
    applyClientBehavior(runtime) {
      runtime.formatter = new WebClientFormatter(new OperationTable(runtime.contract, options), maxDepth);
    },
    applyDispatchBehavior: (runtime) => serveTheWeb(runtime, options, maxDepth),
  };
  return [working, ...behaviors.filter((behavior) => !(behavior instanceof WebHttpRequest))];
}

function serveTheWeb(runtime: DispatchRuntime, options: WebHttpOptions, maxDepth: number): void {
  const { helpEnabled = false, automaticFormatSelectionEnabled = false } = options;
  const table = new OperationTable(runtime.contract, options);
  const help = helpEnabled ? new HelpPages(runtime.contract.name, table, automaticFormatSelectionEnabled) : undefined;
  runtime.formatter = new WebServiceFormatter(table, runtime, { maxDepth, automaticFormatSelectionEnabled });
  runtime.selectOperation = (message) => {
    const request = webPart<ReceivedRequest>(message);
    const match = help?.find(request) ? undefined : table.find(request.method, request);
    message.properties.templateMatch = match;
    message.action = match?.web.operation.request.action;
    return match?.web.operation;
  };
  runtime.answerUnmatched = (message) => {
    const request = webPart<ReceivedRequest>(message);
    return webMessage(help?.find(request)?.() ?? answerUnmatched(table, request, helpEnabled));
  };
}
