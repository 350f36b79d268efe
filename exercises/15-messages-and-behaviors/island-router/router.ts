import {
  basicHttpBinding,
  createChannel,
  FaultException,
  Message,
  netTcpBinding,
  operation,
  type Service,
  serviceContract,
  untypedMessage,
} from 'wcf-workshop';
import { Island } from './contract.ts';

export const IRouter = serviceContract('IRouter', {
  Forward: operation({ request: untypedMessage, reply: untypedMessage }),
});

export class Router implements Service<typeof IRouter> {
  static contracts = [IRouter];

  async Forward(request: Message): Promise<Message> {
    throw new FaultException('The router is not written yet.');
  }
}
