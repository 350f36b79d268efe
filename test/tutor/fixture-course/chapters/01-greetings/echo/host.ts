export function startHost(): never[] {
  return [];
}
