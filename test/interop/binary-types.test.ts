import { netHttpBinding, netTcpBinding } from 'wcf-workshop';
import { proveEveryType } from './every-type/prove.ts';

const webSocket = () => netHttpBinding({ webSocketSettings: { transportUsage: 'always' } });

proveEveryType('netTcp', () => netTcpBinding(), 'net.tcp://127.0.0.1:0/');
proveEveryType('netHttp', () => netHttpBinding(), 'http://127.0.0.1:0/');
proveEveryType('netHttpWebSocket', webSocket, 'http://127.0.0.1:0/');
