import {
  basicHttpBinding,
  createChannel,
  FaultException,
  type Message,
  netTcpBinding,
  operation,
  type Service,
  serviceContract,
  untypedMessage,
} from 'wcf-workshop';
import { Island } from './contract.ts';

export const IRouter = serviceContract('IRouter', {
  Forward: operation({
    request: untypedMessage,
    reply: untypedMessage,
    action: '*',
    replyAction: '*',
  }),
});

const offices = new Map([
  [
    'Skye',
    { binding: basicHttpBinding(), address: 'http://localhost:8601/Post' },
  ],
  [
    'Mull',
    { binding: netTcpBinding(), address: 'net.tcp://localhost:8602/Post' },
  ],
]);

export class Router implements Service<typeof IRouter> {
  static contracts = [IRouter];

  async Forward(request: Message): Promise<Message> {
    const office = offices.get(Island.read(request) ?? '');
    if (!office) throw new FaultException('No office serves that island.');
    const { binding, address } = office;
    await using onward = createChannel(IRouter, binding, address);
    return await onward.Forward(request);
  }
}
