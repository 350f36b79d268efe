import type { Service } from 'wcf-workshop';
import { ITraceUpload } from './contract.ts';

export class TraceService implements Service<typeof ITraceUpload> {
  static contracts = [ITraceUpload];

  #received = 0;

  Append({ trace }: { trace: string }): number {
    this.#received += trace.length;
    return this.#received;
  }
}
