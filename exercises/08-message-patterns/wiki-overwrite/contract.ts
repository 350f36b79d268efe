import {
  boolean,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IAuthor = serviceContract('IAuthor', {
  ConfirmReplace: operation({
    params: { oldText: string },
    returns: boolean,
  }),
});

export const IWiki = serviceContract(
  'IWiki',
  {
    Read: operation({
      params: { title: string },
      returns: nullable(string),
    }),
    Save: operation({
      params: { title: string, text: string },
      returns: boolean,
    }),
  },
  { sessionMode: 'required', callbackContract: IAuthor },
);
