import { FROM_CONFIG, onlyKeys } from '../options.ts';

/** The names of a binding's options. One that is a group, such as `readerQuotas`, lists its own. */
export type KnownOptions = Readonly<Record<string, true | readonly string[]>>;

const COMMON: KnownOptions = {
  security: true,
  openTimeout: true,
  closeTimeout: true,
  sendTimeout: true,
  receiveTimeout: true,
  maxReceivedMessageSize: true,
  maxOpenConnections: true,
  maxPendingMessagesTotalSize: true,
  maxBufferSize: true,
  maxBufferPoolSize: true,
  readerQuotas: ['maxDepth', 'maxStringContentLength', 'maxArrayLength', 'maxBytesPerRead', 'maxNameTableCharCount'],
};

/** Refuses an option that is neither common to all bindings nor among this one's `own`. */
export function expectKnownOptions(binding: string, options: object, own: KnownOptions): void {
  const known = { ...COMMON, ...own };
  onlyKeys(options, Object.keys(known), binding);
  if (FROM_CONFIG in options) return;
  for (const [name, value] of Object.entries(options)) {
    const group = known[name];
    if (Array.isArray(group) && typeof value !== 'boolean') onlyKeys(value, group, name);
  }
}
