/** An attribute in the first line of a lesson's code fence, such as `from=starter/host.ts` or `run="starter --trace"`. */
export function fenceAttribute(info: string, name: 'from' | 'run'): string | undefined {
  const [, quoted, bare] = new RegExp(`\\b${name}=(?:"([^"]*)"|(\\S+))`).exec(info) ?? [];
  return quoted ?? bare;
}
