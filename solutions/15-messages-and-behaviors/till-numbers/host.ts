import {
  basicHttpBinding,
  FaultException,
  messageInspector,
  netTcpBinding,
  ServiceHost,
} from 'wcf-workshop';
import { AnsweredTill, IPrices, Till } from './contract.ts';
import { Prices } from './service.ts';

const tills = messageInspector({
  afterReceiveRequest(request, call) {
    const till = Till.read(request);
    if (till === undefined) throw new FaultException('Which till is this?');
    call.state.till = till;
  },
  beforeSendReply(reply, { state: { till } }) {
    if (reply && typeof till === 'number') AnsweredTill.write(reply, till);
  },
});

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Prices, {
    baseAddresses: [
      'http://localhost:8300/Prices',
      'net.tcp://localhost:8301/Prices',
    ],
    behaviors: [tills],
  });
  host.addEndpoint(IPrices, basicHttpBinding(), '');
  host.addEndpoint(IPrices, netTcpBinding(), '');
  await host.open();
  return host;
}
