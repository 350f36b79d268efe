import { basicHttpBinding } from 'wcf-workshop';
import { proveEveryType } from './every-type/prove.ts';

proveEveryType('basicHttp', () => basicHttpBinding(), 'http://127.0.0.1:0/');
