export interface MediaType {
  /** In lower case, such as `text/xml`. */
  readonly type: string;
  /** By their names in lower case, without quotes. */
  readonly parameters: ReadonlyMap<string, string>;
}

const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g;

/** Reads a Content-Type, whatever its letter case, spacing and quoting. */
export function parseMediaType(contentType: string): MediaType {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of contentType.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare);
  }
  return { type: (contentType.split(';', 1)[0] ?? '').trim().toLowerCase(), parameters };
}
