import { randomUUID } from 'node:crypto';
import {
  type Binding,
  type BindingOptions,
  basicHttpBinding,
  netHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  wsDualHttpBinding,
  wsHttpBinding,
} from 'wcf-workshop';

/** One row of the table that every test in this folder runs over. */
export interface Row {
  readonly name: string;
  binding(options?: BindingOptions): Binding;
  /** A base address that nothing else has. */
  base(): string;
  readonly hasSession: boolean;
  readonly isDuplex: boolean;
  /** Whether a session is one connection, so that each side learns at once when the other is gone. */
  readonly isConnected: boolean;
}

const http = () => 'http://localhost:0/';
const SESSIONLESS = { hasSession: false, isDuplex: false, isConnected: false };
const CONNECTED = { hasSession: true, isDuplex: true, isConnected: true };
const webSocketSettings = { transportUsage: 'always' } as const;
const reliableSession = { enabled: true, retryInterval: 100 };

export const BINDINGS: readonly Row[] = [
  { name: 'basicHttp', binding: basicHttpBinding, base: http, ...SESSIONLESS },
  { name: 'wsHttp', binding: wsHttpBinding, base: http, ...SESSIONLESS },
  {
    name: 'wsHttp with a reliable session',
    binding: (options) => wsHttpBinding({ ...options, reliableSession }),
    base: http,
    ...SESSIONLESS,
    hasSession: true,
  },
  {
    name: 'wsDualHttp',
    binding: (options) => wsDualHttpBinding({ ...options, reliableSession }),
    base: http,
    ...CONNECTED,
    isConnected: false,
  },
  { name: 'netTcp', binding: netTcpBinding, base: () => 'net.tcp://localhost:0/', ...CONNECTED },
  {
    name: 'netNamedPipe',
    binding: netNamedPipeBinding,
    base: () => `net.pipe://localhost/${randomUUID()}/`,
    ...CONNECTED,
  },
  {
    name: 'netHttp over POST',
    binding: (options) => netHttpBinding({ ...options, webSocketSettings: { transportUsage: 'never' } }),
    base: http,
    ...SESSIONLESS,
  },
  {
    name: 'netHttp over WebSocket',
    binding: (options) => netHttpBinding({ ...options, webSocketSettings }),
    base: http,
    ...CONNECTED,
  },
  {
    name: 'netHttp as text over WebSocket',
    binding: (options) => netHttpBinding({ ...options, webSocketSettings, messageEncoding: 'text' }),
    base: http,
    ...CONNECTED,
  },
];

export function rowNamed(wanted: string): Row {
  const row = BINDINGS.find(({ name }) => name === wanted);
  if (!row) throw new Error(`The table has no row called ${wanted}.`);
  return row;
}

export const WITH_SESSION = BINDINGS.filter(({ hasSession }) => hasSession);
export const WITHOUT_SESSION = BINDINGS.filter(({ hasSession }) => !hasSession);
export const DUPLEX = BINDINGS.filter(({ isDuplex }) => isDuplex);
export const CONNECTED_BINDINGS = BINDINGS.filter(({ isConnected }) => isConnected);
