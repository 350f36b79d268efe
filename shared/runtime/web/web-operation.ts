import { type DataMember, withoutNull } from '../contracts/data-type.ts';
import type { MessageDescription, OperationDescription } from '../contracts/description.ts';
import { string } from '../contracts/primitives.ts';
import { InvalidOperationException } from '../errors.ts';
import type { QName } from '../xml/element.ts';
import { foldCase, UriTemplate } from './uri-template.ts';
import { WebInvokeBehavior, type WebMessageBodyStyle, type WebMessageFormat } from './web-invoke.ts';

/** What travels in the body of a request or a response. */
export interface BodyDescription {
  readonly parts: readonly DataMember[];
  /** The element around the parts in XML. A bare body has none, and at most one part. */
  readonly wrapper: QName | undefined;
  readonly format: WebMessageFormat;
}

/** An operation as a webHttpBinding endpoint sees it, with every default filled in. */
export interface WebOperation {
  readonly operation: OperationDescription;
  readonly method: string;
  readonly template: UriTemplate;
  /** The parameters that travel in the URL, by their variables. The others are the request's body. */
  readonly variables: ReadonlyMap<string, DataMember>;
  readonly request: BodyDescription;
  readonly response: BodyDescription;
}

export interface WebDefaults {
  defaultBodyStyle?: WebMessageBodyStyle;
  defaultOutgoingRequestFormat?: WebMessageFormat;
  defaultOutgoingResponseFormat?: WebMessageFormat;
}

const POST = new WebInvokeBehavior('webInvoke', 'POST', {});

/** Works out where each of an operation's values travels, and refuses an operation that cannot work without SOAP. */
export function describeWebOperation(operation: OperationDescription, defaults: WebDefaults): WebOperation {
  const { request, reply } = operation;
  const [behavior = POST, second] = operation.behaviors.filter((each) => each instanceof WebInvokeBehavior);
  if (second) throw refusal(operation, `has both ${behavior.name} and ${second.name}. Keep one.`);
  if (!request.wrapper || [request, reply].some((each) => each?.style === 'message' || each?.style === 'untyped')) {
    throw refusal(operation, 'uses whole messages, which webHttpBinding does not support. Use params and returns.');
  }
  const { method, template = defaultTemplate(operation, method), options } = behavior;
  const {
    bodyStyle = defaults.defaultBodyStyle ?? 'bare',
    requestFormat = defaults.defaultOutgoingRequestFormat ?? 'xml',
    responseFormat = defaults.defaultOutgoingResponseFormat ?? 'xml',
  } = options;
  const variables = bindVariables(operation, template);
  const inBody = request.parts.filter((part) => ![...variables.values()].includes(part));
  const wrapperOf = (message: MessageDescription | undefined, style: WebMessageBodyStyle): QName | undefined =>
    bodyStyle === 'wrapped' || bodyStyle === style ? message?.wrapper : undefined;
  const described = {
    operation,
    method,
    template,
    variables,
    request: { parts: inBody, wrapper: wrapperOf(request, 'wrappedRequest'), format: requestFormat },
    response: { parts: reply?.parts ?? [], wrapper: wrapperOf(reply, 'wrappedResponse'), format: responseFormat },
  };
  checkBodies(described, behavior === POST);
  return described;
}

function defaultTemplate({ name, request }: OperationDescription, method: string): UriTemplate {
  const pairs = method === 'GET' ? request.parts.map((part) => `${part.name}={${part.name}}`) : [];
  return new UriTemplate(pairs.length > 0 ? `${name}?${pairs.join('&')}` : name);
}

function bindVariables(operation: OperationDescription, template: UriTemplate): Map<string, DataMember> {
  const { parts } = operation.request;
  const { text, pathVariables, queryVariables } = template;
  const bind = (variable: string): [string, DataMember] => {
    const part = parts.find(({ name }) => foldCase(name) === foldCase(variable));
    if (!part) {
      const fix = parts.length > 0 ? `Its parameters are ${namesOf(parts)}.` : 'Add one to its params.';
      throw refusal(operation, `has no parameter for {${variable}} in its URI template '${text}'. ${fix}`);
    }
    const type = withoutNull(part.type);
    if (pathVariables.includes(variable) && type !== string) {
      throw refusal(
        operation,
        `has {${variable}} in the path of '${text}', so that parameter must be a string, not ${type.name}. Convert it in the service, or move it to the query.`,
      );
    }
    if (type.kind !== 'primitive' && type.kind !== 'enum') {
      throw refusal(
        operation,
        `has {${variable}} in the query of '${text}', where a ${type.name} does not fit. Send it in the body, with webInvoke.`,
      );
    }
    return [variable, part];
  };
  return new Map([...pathVariables, ...queryVariables].map(bind));
}

function checkBodies({ operation, method, template, request, response }: WebOperation, isUnmarked: boolean): void {
  if (method === 'GET' && request.parts.length > 0) {
    throw refusal(
      operation,
      `answers GET, which has no body, but its URI template '${template.text}' has no place for ${namesOf(request.parts)}. Add a variable for each parameter.`,
    );
  }
  if (!request.wrapper && request.parts.length > 1) {
    const fix = isUnmarked
      ? "Give it webGet(), or webInvoke({ bodyStyle: 'wrappedRequest' })."
      : "Set bodyStyle: 'wrappedRequest'.";
    throw refusal(operation, `would send ${namesOf(request.parts)} in a bare body, which holds one value. ${fix}`);
  }
  if (!response.wrapper && operation.reply?.style === 'parameters') {
    throw refusal(operation, "has out parameters, and a bare body holds one value. Set bodyStyle: 'wrappedResponse'.");
  }
}

function namesOf(parts: readonly DataMember[]): string {
  return new Intl.ListFormat('en-GB').format(parts.map(({ name }) => name));
}

function refusal({ contract, name }: OperationDescription, problem: string): InvalidOperationException {
  return new InvalidOperationException(`${contract.name}.${name} ${problem}`);
}
