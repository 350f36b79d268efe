export function say(name: string): string {
  return `Hello ${name}`;
}
