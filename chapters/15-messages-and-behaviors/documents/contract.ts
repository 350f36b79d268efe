import {
  base64Binary,
  dataContract,
  type Infer,
  int,
  member,
  messageContract,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const UploadRequest = messageContract('UploadRequest', {
  headers: {
    Name: member(string, { mustUnderstand: true }),
    Author: string,
  },
  body: { Content: base64Binary },
});
export type UploadRequest = Infer<typeof UploadRequest>;

export const UploadReply = messageContract('UploadReply', {
  headers: { Sha256: string },
  body: { Size: int },
});
export type UploadReply = Infer<typeof UploadReply>;

export const DownloadRequest = messageContract('DownloadRequest', {
  headers: { Name: member(string, { mustUnderstand: true }) },
});
export type DownloadRequest = Infer<typeof DownloadRequest>;

export const DownloadReply = messageContract('DownloadReply', {
  headers: { Author: string, Sha256: string },
  body: { Content: base64Binary },
});
export type DownloadReply = Infer<typeof DownloadReply>;

export const DocumentFault = dataContract(
  'DocumentFault',
  { Name: string },
  { clrNamespace: 'Documents' },
);

export const IDocumentStore = serviceContract('IDocumentStore', {
  Upload: operation({ request: UploadRequest, reply: UploadReply }),
  Download: operation({
    request: DownloadRequest,
    reply: DownloadReply,
    faults: [DocumentFault],
  }),
});
