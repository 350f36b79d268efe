import type { Binding } from '../bindings/binding.ts';
import type { BindingOptions } from '../bindings/settings.ts';
import { wsHttpBinding } from '../ws-http/ws-http-binding.ts';

// The mex bindings are ordinary ones with no security, and with room for large documents.

const ROOMY: BindingOptions = { maxReceivedMessageSize: 16 * 1024 * 1024 };

export function mexHttpBinding(options: BindingOptions = {}): Binding {
  return { ...wsHttpBinding({ ...ROOMY, ...options }), name: 'mexHttpBinding' };
}
