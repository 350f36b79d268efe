import type { Binding } from '../bindings/binding.ts';
import type { ChannelStack } from '../channels/channel.ts';
import { clientGuard, serviceGuard } from './http-guards.ts';
import { chooseSecurity, type Security, type SecurityOptions } from './modes.ts';
import { userNameLayer } from './user-name-layer.ts';

/** Gives an HTTP binding the security that its options ask for. Its transport must pass `options.guard` on. */
export function secureHttp(binding: Binding, options: SecurityOptions | undefined): Binding {
  const security = chooseSecurity(binding.name, options);
  if (!security) return binding;
  return {
    ...binding,
    scheme: security.hasTls ? 'https' : 'http',
    stack(contract) {
      const stack = guarded(binding.stack(contract), security);
      return security.credential === 'userName' ? userNameLayer(stack) : stack;
    },
  };
}

function guarded(stack: ChannelStack, security: Security): ChannelStack {
  return {
    traits: { ...stack.traits, security },
    connect: async (options) =>
      stack.connect({ ...options, guard: await clientGuard(security, options.credentials, options.via) }),
    listen: async (options) =>
      stack.listen({ ...options, guard: await serviceGuard(security, options.credentials, options.uri) }),
  };
}
