import { onTestFinished, vi } from 'vitest';

/**
 * Until the test ends, new timers keep the test's time and not the machine's, so a slow machine lets none run out.
 * Time passes by `vi.advanceTimersByTime`, and by one interval at each try of `vi.waitUntil`.
 */
export function stopTheClock(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}
