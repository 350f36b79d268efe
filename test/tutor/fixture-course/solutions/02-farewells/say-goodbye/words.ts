export function say(name: string): string {
  return `Goodbye ${name}`;
}
