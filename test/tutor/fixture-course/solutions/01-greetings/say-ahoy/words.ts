export function say(name: string): string {
  return `Ahoy ${name}`;
}
