import {
  boolean,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IWatcher = serviceContract('IWatcher', {
  OnBid: operation({
    params: { lot: string, amount: int },
    isOneWay: true,
  }),
});

export const IAuction = serviceContract(
  'IAuction',
  {
    Watch: operation({ params: { lot: string } }),
    Bid: operation({
      params: { lot: string, amount: int },
      returns: boolean,
    }),
    CountWatchers: operation({ params: { lot: string }, returns: int }),
  },
  { sessionMode: 'required', callbackContract: IWatcher },
);
