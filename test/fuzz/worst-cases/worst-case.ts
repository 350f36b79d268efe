/** Input of one shape, in any size. */
export interface WorstCase {
  /** A size at which the input is within the stated limits. Smaller ones are too. */
  readonly size: number;
  /** Set if what the input stands for grows faster than the input: part of the error that refuses it at that size. */
  readonly refusal?: string;
  /** Builds the input, and gives the work of reading it. */
  prepare(size: number): () => unknown;
}

export type WorstCases = Record<string, WorstCase>;

export const many = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join('');

/** Cases that differ only in their input. */
export function reading<T>(read: (input: T) => unknown) {
  return (size: number, build: (size: number) => T, refusal?: string): WorstCase => ({
    size,
    refusal,
    prepare(given) {
      const input = build(given);
      return () => read(input);
    },
  });
}

/** The message of the exception with which the work refuses its input, if it does. Any other error is thrown on. */
export function refusalOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (
      /Exception\b|ToolError/.test(`${error.name} ${error.constructor.name}`) &&
      !error.message.includes('call stack')
    )
      return error.message;
    throw error;
  }
}
