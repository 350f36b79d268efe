import {
  array,
  dataContract,
  double,
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Reading = dataContract(
  'Reading',
  { Sensor: string, Celsius: double },
  { clrNamespace: 'Stopwatch' },
);
export type Reading = Infer<typeof Reading>;

export const IEcho = serviceContract('IEcho', {
  Echo: operation({
    params: { readings: array(Reading) },
    returns: array(Reading),
  }),
});
