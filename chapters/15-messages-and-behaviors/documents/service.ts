import { createHash } from 'node:crypto';
import { FaultException, type Service } from 'wcf-workshop';
import {
  DocumentFault,
  type DownloadReply,
  type DownloadRequest,
  IDocumentStore,
  type UploadReply,
  type UploadRequest,
} from './contract.ts';

/** Keeps documents in memory. An upload replaces its namesake. */
export class DocumentStore implements Service<typeof IDocumentStore> {
  static contracts = [IDocumentStore];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #documents = new Map<string, DownloadReply>();

  Upload({ Name, Author, Content }: UploadRequest): UploadReply {
    if (Name === '') {
      throw new FaultException('A document needs a Name header.');
    }
    const Sha256 = createHash('sha256').update(Content).digest('hex');
    this.#documents.set(Name, { Author, Sha256, Content });
    return { Sha256, Size: Content.length };
  }

  Download({ Name }: DownloadRequest): DownloadReply {
    const document = this.#documents.get(Name);
    if (document) return document;
    throw new FaultException(`There is no document '${Name}'.`, {
      type: DocumentFault,
      detail: { Name },
    });
  }
}
