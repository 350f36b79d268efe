import {
  double,
  member,
  messageContract,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

const AnalyseRequest = messageContract('AnalyseRequest', {
  body: { Farm: string, Field: string, Ph: double },
});

const AnalyseReply = messageContract('AnalyseReply', {
  body: { Reference: string, Advice: string },
});

export const ISoilLab = serviceContract(
  'ISoilLab',
  { Analyse: operation({ request: AnalyseRequest, reply: AnalyseReply }) },
  { namespace: 'urn:agri:soil' },
);
