import {
  double,
  member,
  messageContract,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

const namespace = 'urn:agri:routing';

const AnalyseRequest = messageContract(
  'AnalyseRequest',
  {
    headers: { Farm: member(string, { namespace, mustUnderstand: true }) },
    body: { Field: string, Ph: double },
  },
  { wrapperName: 'SoilSample' },
);

const AnalyseReply = messageContract(
  'AnalyseReply',
  {
    headers: { Reference: member(string, { namespace }) },
    body: { Advice: string },
  },
  { isWrapped: false },
);

export const ISoilLab = serviceContract(
  'ISoilLab',
  { Analyse: operation({ request: AnalyseRequest, reply: AnalyseReply }) },
  { namespace: 'urn:agri:soil' },
);
