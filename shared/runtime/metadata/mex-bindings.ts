import type { Binding } from '../bindings/binding.ts';
import type { BindingOptions } from '../bindings/settings.ts';
import { netNamedPipeBinding } from '../pipe/net-named-pipe-binding.ts';
import { netTcpBinding } from '../tcp/net-tcp-binding.ts';
import { wsHttpBinding } from '../ws-http/ws-http-binding.ts';

// The mex bindings are ordinary ones that ask nothing of the caller, and with room for large documents.

const ROOMY: BindingOptions = { maxReceivedMessageSize: 16 * 1024 * 1024 };

export function mexHttpBinding(options: BindingOptions = {}): Binding {
  return { ...wsHttpBinding({ ...ROOMY, ...options }), name: 'mexHttpBinding' };
}

export function mexHttpsBinding(options: BindingOptions = {}): Binding {
  const security = { mode: 'transport', transport: { clientCredentialType: 'none' } } as const;
  return { ...wsHttpBinding({ ...ROOMY, ...options, security }), name: 'mexHttpsBinding' };
}

export function mexTcpBinding(options: BindingOptions = {}): Binding {
  return { ...netTcpBinding({ ...ROOMY, ...options }), name: 'mexTcpBinding' };
}

export function mexNamedPipeBinding(options: BindingOptions = {}): Binding {
  return { ...netNamedPipeBinding({ ...ROOMY, ...options }), name: 'mexNamedPipeBinding' };
}
