import {
  basicHttpBinding,
  netHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  wsHttpBinding,
} from 'wcf-workshop';

/** The host listens at each of these, and the client measures each. */
export const endpoints = [
  [basicHttpBinding(), 'http://localhost:8000/Echo'],
  [wsHttpBinding(), 'http://localhost:8000/Echo/ws'],
  [netHttpBinding(), 'http://localhost:8000/Echo/binary'],
  [netTcpBinding(), 'net.tcp://localhost:8080/Echo'],
  [netNamedPipeBinding(), 'net.pipe://localhost/Echo'],
] as const;
