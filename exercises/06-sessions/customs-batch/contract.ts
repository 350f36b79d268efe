import {
  dataContract,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const UnknownGoods = dataContract(
  'UnknownGoods',
  { Goods: string },
  { clrNamespace: 'Customs' },
);

export const ICustoms = serviceContract(
  'ICustoms',
  {
    SignIn: operation({ params: { agent: string } }),
    Declare: operation({
      params: { goods: string },
      returns: string,
      faults: [UnknownGoods],
      isInitiating: false,
    }),
  },
  { sessionMode: 'required' },
);
