/** An action as the value of the SOAPAction header: quoted, with what a header cannot hold escaped. */
export function formatSoapAction(action: string): string {
  return `"${action.replace(/[^!#-~]+/g, encodeURIComponent)}"`;
}

export function parseSoapAction(header: string): string {
  const action = header.trim().replace(/^"(.*)"$/, '$1');
  try {
    return decodeURIComponent(action);
  } catch {
    return action;
  }
}
