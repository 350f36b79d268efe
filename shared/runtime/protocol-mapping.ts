import type { Binding } from './bindings/binding.ts';
import { basicHttpBinding } from './http/basic-http-binding.ts';

/** The binding that a default endpoint gets, by the scheme of its base address. */
export const DEFAULT_BINDINGS: ReadonlyMap<string, () => Binding> = new Map([['http', () => basicHttpBinding()]]);
