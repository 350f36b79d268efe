import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { IDocumentStore } from './contract.ts';
import { DocumentStore } from './service.ts';
import { quoteTicket } from './ticket.ts';

const text = { maxReceivedMessageSize: 8_000_000 };
const mtom = { ...text, messageEncoding: 'mtom' } as const;

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(DocumentStore, {
    baseAddresses: ['http://localhost:8000/Documents'],
    behaviors: [serviceMetadata({ httpGetEnabled: true }), quoteTicket],
  });
  host.addEndpoint(IDocumentStore, basicHttpBinding(text), '');
  host.addEndpoint(IDocumentStore, basicHttpBinding(mtom), 'mtom');
  host.addEndpoint(IDocumentStore, wsHttpBinding(mtom), 'ws');
  await host.open();
  return host;
}
