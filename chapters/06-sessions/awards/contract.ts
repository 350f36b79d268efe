import {
  array,
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Person = dataContract(
  'Person',
  { Name: nullable(string), Mark: int },
  { clrNamespace: 'Awards' },
);
export type Person = Infer<typeof Person>;

export const IAwardService = serviceContract(
  'IAwardService',
  {
    SetPassMark: operation({ params: { passMark: int }, isOneWay: true }),
    GetAwardedPeople: operation({
      params: { peopleToTest: array(Person) },
      returns: array(Person),
    }),
  },
  { sessionMode: 'required' },
);
