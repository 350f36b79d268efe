export function say(name: string): string {
  return name;
}
