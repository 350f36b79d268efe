/** A larger request is served at once, so that many large documents are not in memory together. */
export const LARGEST_BATCHED = 4096;

let next: Promise<void> | undefined;

/**
 * Resolves when the event loop has read every request that has arrived. Those that wait for it then take each step of
 * the road together, while that step's code is in the processor's cache, and no system call comes between them.
 */
export function withTheOthers(): Promise<void> {
  next ??= new Promise((resolve) => {
    setImmediate(() => {
      next = undefined;
      resolve();
    });
  });
  return next;
}
