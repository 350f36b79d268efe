import {
  type OperationContext,
  type Service,
  WebFaultException,
  webOperationContext,
} from 'wcf-workshop';
import { IRepairs, type Job } from './contract.ts';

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

  AddJob({ job }: { job: Job }, context: OperationContext): Job {
    const ID = ++this.#lastID;
    const { outgoingResponse } = webOperationContext(context);
    outgoingResponse.setStatusAsCreated(`jobs/${ID}`);
    return this.#store({ ...job, ID });
  }

  ReplaceJob({ id, job }: { id: string; job: Job }): Job {
    const { ID } = this.GetJob({ id });
    return this.#store({ ...job, ID });
  }

  DeleteJob({ id }: { id: string }, context: OperationContext): void {
    if (this.GetJob({ id }).IsStarted) throw new WebFaultException(409);
    this.#jobs.delete(id);
    webOperationContext(context).outgoingResponse.statusCode = 204;
  }

  #store(job: Job): Job {
    this.#jobs.set(String(job.ID), job);
    return job;
  }
}
