export interface SocketOptions {
  readonly port?: number | string;
  readonly host?: string;
  readonly path?: string | null;
}

/** Reads the many forms of `listen(…)` and `connect(…)` as options, and the callback if there is one. */
export function readArguments(args: unknown[]): { options: SocketOptions; callbacks: (() => void)[] } {
  const [first, second] = args;
  // Node's own modules pass on the arguments that they have already read as one array.
  if (Array.isArray(first)) return readArguments(first);
  const callbacks = args.filter((arg): arg is () => void => typeof arg === 'function');
  if (typeof first === 'object' && first !== null) return { options: first, callbacks };
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { options: { path: first }, callbacks };
  const port = typeof first === 'string' || typeof first === 'number' ? Number(first) : 0;
  return { options: { port, host: typeof second === 'string' ? second : undefined }, callbacks };
}
