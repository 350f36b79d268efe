/** An action as the value of the SOAPAction header: quoted, with what a header cannot hold escaped. */
export function formatSoapAction(action: string): string {
  return `"${action.replace(/[^!#-~]+/g, encodeURIComponent)}"`;
}

export function parseSoapAction(header: string): string {
  const value = header.trim();
  const action = value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value;
  try {
    return action.includes('%') ? decodeURIComponent(action) : action;
  } catch {
    return action;
  }
}
