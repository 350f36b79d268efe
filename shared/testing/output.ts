/** Sends all that is written to standard output and standard error to `take`, until the returned function is called. */
export function redirectOutput(take: (text: string) => void): () => void {
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    take(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
    const callback = rest.at(-1);
    if (typeof callback === 'function') process.nextTick(callback);
    return true;
  };
  const originals = [process.stdout, process.stderr].map((stream) => ({ stream, write: stream.write }));
  for (const { stream } of originals) stream.write = write;
  return () => {
    for (const original of originals) original.stream.write = original.write;
  };
}
