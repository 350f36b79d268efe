/** A problem that the user of a tool can mend. */
export class ToolError extends Error {
  override name = 'ToolError';
  /** What to do about it. */
  readonly nextStep: string;
  /** 1 when a service failed or could not be reached, 2 when the input was wrong. */
  readonly exitStatus: 1 | 2;

  constructor(message: string, nextStep: string, exitStatus: 1 | 2 = 2) {
    super(message);
    this.nextStep = nextStep;
    this.exitStatus = exitStatus;
  }
}

/** A failed TLS handshake, with the runtime's advice put in terms of the command line. */
export function tlsError({ message }: Error): ToolError {
  const [problem = '', advice = ''] = message.split(/(?<=\.) (.*)/);
  return new ToolError(problem, advice.replace('as credentials.trustedCertificate', 'with --trust FILE'), 1);
}
