import * as wcf from '../../../shared/runtime/index.ts';

const { int, nullable, operation, string } = wcf;

export const Fork = wcf.dataContract('Fork', () => ({ Left: nullable(Fork), Right: nullable(Fork) }), {
  namespace: 'http://tempuri.org/',
});

export const ILimited = wcf.serviceContract('ILimited', {
  Echo: operation({ params: { text: string }, returns: string }),
  Repeat: operation({ params: { times: int }, returns: string }),
  Climb: operation({ params: { tree: Fork }, returns: Fork }),
  Count: operation({ params: { items: wcf.array(int) }, returns: int }),
  /** Runs until the process gets a call of Release. */
  Stall: operation({ params: { text: string }, isOneWay: true }),
  Release: operation(),
  /** The megabytes in buffers, which a cap on the heap does not cover. */
  Buffered: operation({ returns: int }),
});

export const TRANSPORTS = {
  http: (options?: wcf.BindingOptions) => wcf.wsHttpBinding(options),
  tcp: (options?: wcf.BindingOptions) => wcf.netTcpBinding(options),
  websocket: (options?: wcf.BindingOptions) =>
    wcf.netHttpBinding({ ...options, webSocketSettings: { transportUsage: 'always' } }),
};
export type Transport = keyof typeof TRANSPORTS;

export const BINDINGS = {
  ...TRANSPORTS,
  reliable: (options?: wcf.BindingOptions) => wcf.wsHttpBinding({ ...options, reliableSession: true }),
  dual: (options?: wcf.BindingOptions) => wcf.wsDualHttpBinding(options),
};

export interface HostRequest {
  transport: keyof typeof BINDINGS;
  binding?: wcf.BindingOptions;
  throttling?: wcf.ThrottlingOptions;
  maxItemsInObjectGraph?: number;
  /** Whether the earlier hosts go first, with all that they hold, and Stall stalls again. */
  isAlone?: boolean;
}
