import { array, operation, serviceContract, string } from 'wcf-workshop';

export const IBasket = serviceContract(
  'IBasket',
  {
    Add: operation({ params: { title: string } }),
    GetTitles: operation({ returns: array(string) }),
  },
  { sessionMode: 'required' },
);
