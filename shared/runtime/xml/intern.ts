/**
 * The same text, as the one copy that V8 keeps of every property name. Two such copies are compared by address, where
 * other strings are compared letter by letter, and the deserializer compares a name and a namespace for each element.
 */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}

const MAX_REMEMBERED = 1024;
const LONGEST_REMEMBERED = 256;

/** Remembers what a function gave for the short texts that it met lately. Messages repeat a few names for ever. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value !== undefined) return value;
    value = compute(text);
    if (known.size >= MAX_REMEMBERED) known.clear();
    // The text itself may be a slice that keeps a whole message alive.
    if (text.length <= LONGEST_REMEMBERED) known.set(intern(text), value);
    return value;
  };
}
