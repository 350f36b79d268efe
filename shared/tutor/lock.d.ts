/**
 * Blocks until this process alone holds the lock file at `path`, and returns the function that releases it.
 * A lock whose holder was killed, or that is older than `maxAge` milliseconds, is taken over.
 */
export function lock(path: string, maxAge: number): () => void;
