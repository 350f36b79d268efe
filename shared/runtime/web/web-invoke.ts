import type { OperationBehavior } from '../contracts/operation.ts';
import { ArgumentException, describeValue } from '../errors.ts';
import { UriTemplate } from './uri-template.ts';

export const FORMATS = ['xml', 'json'] as const;
export const BODY_STYLES = ['bare', 'wrapped', 'wrappedRequest', 'wrappedResponse'] as const;

export type WebMessageFormat = (typeof FORMATS)[number];
/** A bare body is the value itself. A wrapped one is an object that holds each value under its name. */
export type WebMessageBodyStyle = (typeof BODY_STYLES)[number];

export interface WebGetOptions {
  /** What follows the endpoint's address. By default the operation's name, and for GET its parameters as a query. */
  uriTemplate?: string;
  /** What a client writes: XML unless told. A service reads whichever the Content-Type names. */
  requestFormat?: WebMessageFormat;
  /** What a service writes: XML unless told. A client reads whichever the Content-Type names. */
  responseFormat?: WebMessageFormat;
  bodyStyle?: WebMessageBodyStyle;
}

export interface WebInvokeOptions extends WebGetOptions {
  /** POST unless told. `'*'` takes each method that no other operation does. */
  method?: string;
}

/** What `webGet` and `webInvoke` leave on an operation. Endpoints with other bindings take no notice of it. */
export class WebInvokeBehavior implements OperationBehavior {
  readonly name: string;
  readonly method: string;
  readonly template: UriTemplate | undefined;
  readonly options: WebGetOptions;

  constructor(name: string, method: string, options: WebGetOptions) {
    const { uriTemplate } = options;
    expectOptions(name, options, {
      uriTemplate: 'string',
      requestFormat: FORMATS,
      responseFormat: FORMATS,
      bodyStyle: BODY_STYLES,
    });
    if (typeof method !== 'string' || !/^([a-z-]+|\*)$/i.test(method)) {
      throw new ArgumentException(`${describeValue(method)} is not an HTTP method. Use one such as 'PUT' or 'DELETE'.`);
    }
    this.name = name;
    this.method = method.toUpperCase();
    this.template = uriTemplate === undefined ? undefined : new UriTemplate(uriTemplate);
    this.options = options;
  }
}

/** Makes an operation answer GET on a webHttpBinding endpoint, as `[WebGet]` does in C#. */
export function webGet(options: WebGetOptions = {}): OperationBehavior {
  return new WebInvokeBehavior('webGet', 'GET', options);
}

/** Makes an operation answer POST, or another method, on a webHttpBinding endpoint, as `[WebInvoke]` does in C#. */
export function webInvoke(options: WebInvokeOptions = {}): OperationBehavior {
  const { method = 'POST', ...others } = expectObject('webInvoke', options);
  return new WebInvokeBehavior('webInvoke', method, others);
}

/** Refuses an option that `allowed` does not list, and a value that is not of its type or among its choices. */
export function expectOptions(
  owner: string,
  options: object,
  allowed: Readonly<Record<string, 'string' | 'boolean' | readonly string[]>>,
): void {
  for (const [name, value] of Object.entries(expectObject(owner, options))) {
    const rule = Object.hasOwn(allowed, name) ? allowed[name] : undefined;
    if (!rule) throw new ArgumentException(`${owner} has no option '${name}'. Try ${Object.keys(allowed).join(', ')}.`);
    if (value === undefined || (typeof rule === 'string' ? typeof value === rule : rule.includes(value))) continue;
    const fix = typeof rule === 'string' ? `Give a ${rule}` : `Choose from ${rule.map(describeValue).join(', ')}`;
    throw new ArgumentException(`The ${name} of ${owner} cannot be ${describeValue(value)}. ${fix}.`);
  }
}

function expectObject<T>(owner: string, options: T): T {
  if (typeof options === 'object' && options !== null) return options;
  throw new ArgumentException(`${owner} takes an object of options, not ${describeValue(options)}.`);
}
