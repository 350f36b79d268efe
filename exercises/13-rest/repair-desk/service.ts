import {
  type OperationContext,
  type Service,
  WebFaultException,
  webOperationContext,
} from 'wcf-workshop';
import { IRepairs, Job } from './contract.ts';

export class Repairs implements Service<typeof IRepairs> {
  static contracts = [IRepairs];
  static behavior = { instanceContextMode: 'single' } as const;

  /** By id, as a URL has it. */
  readonly #jobs = new Map<string, Job>();
  #lastID = 0;

  GetJob({ id }: { id: string }): Job {
    const job = this.#jobs.get(id);
    if (!job) throw new WebFaultException(404);
    return job;
  }
}
