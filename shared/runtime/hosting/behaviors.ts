import { type ThrottlingOptions, throttlingLimits } from '../dispatch/service-behavior.ts';
import { onlyKeys } from '../options.ts';
import type { ServiceBehavior } from './service-host-base.ts';

/** Sends unhandled errors to the caller. For debugging only: it gives away the service's insides. */
export function serviceDebug(options: { includeExceptionDetailInFaults?: boolean }): ServiceBehavior {
  onlyKeys(options, ['includeExceptionDetailInFaults'], 'serviceDebug');
  return {
    apply({ description }) {
      description.includeExceptionDetailInFaults ||= options.includeExceptionDetailInFaults ?? false;
    },
  };
}

/** Limits how many calls, sessions and instances a host has at once. Work beyond a limit waits. */
export function serviceThrottling(options: ThrottlingOptions): ServiceBehavior {
  onlyKeys(
    options,
    ['maxConcurrentCalls', 'maxConcurrentSessions', 'maxConcurrentInstances', 'maxPendingChannels'],
    'serviceThrottling',
  );
  const limits = throttlingLimits(options);
  return {
    apply({ description }) {
      description.throttling = limits;
    },
  };
}
