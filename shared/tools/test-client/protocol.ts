// What the test client's page and its server say to each other. Types only, so both sides can import it.

export type FormType = { readonly label: string } & (
  | { readonly kind: 'text'; readonly initial: string; readonly isFree: boolean }
  | { readonly kind: 'boolean' | 'any' }
  | { readonly kind: 'enum' | 'flags'; readonly names: readonly string[] }
  | { readonly kind: 'nullable'; readonly inner: FormType }
  | { readonly kind: 'list'; readonly item: FormType }
  | { readonly kind: 'pair'; readonly fields: readonly FormField[] }
  /** `choices` are places in `ServiceView.records`: the declared contract, then its subtypes. */
  | { readonly kind: 'record'; readonly choices: readonly number[] }
);

export interface FormField {
  readonly key: string;
  readonly type: FormType;
  readonly startsNull: boolean;
}

export interface FormRecord {
  readonly name: string;
  readonly fields: readonly FormField[];
}

export interface OperationView extends FormRecord {
  readonly signature: string;
  readonly isOneWay: boolean;
}

export interface EndpointView {
  readonly name: string;
  readonly address: string;
  readonly contract: string;
  readonly binding: string | undefined;
  readonly refusal: string | undefined;
  readonly hasCallbacks: boolean;
  readonly operations: readonly OperationView[];
}

export interface ServiceView {
  readonly name: string;
  readonly endpoints: readonly EndpointView[];
  readonly records: readonly FormRecord[];
  readonly warnings: readonly string[];
}

export interface CallReport {
  readonly status: 'result' | 'fault' | 'error';
  /** The result or the fault as JSON, or what went wrong in words. */
  readonly text: string;
  readonly milliseconds: number;
  readonly requestXml: string | undefined;
  readonly replyXml: string | undefined;
}

export interface ProxyStatus {
  /** Counts the proxies of the endpoint, from 1. */
  readonly number: number;
  readonly state: string;
  readonly sessionId: string | null;
  readonly callbacks: readonly { readonly time: string; readonly operation: string; readonly args: string }[];
}

/** Each request's body and answer, by its path under /api/. */
export interface Api {
  service: { body: object; answer: ServiceView };
  call: { body: { endpoint: string; operation: string; args: string }; answer: CallReport };
  status: { body: { endpoint: string }; answer: ProxyStatus };
  'new-proxy': { body: { endpoint: string }; answer: ProxyStatus };
}
