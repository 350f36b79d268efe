import { untypedMessage } from '../contracts/message-contract.ts';
import { operation } from '../contracts/operation.ts';
import { serviceContract } from '../contracts/service-contract.ts';
import type { Service } from '../dispatch/operation-context.ts';
import type { ServiceHostBase } from '../hosting/service-host-base.ts';
import { Message } from '../messages/message.ts';
import { elementsOf } from '../xml/element-maker.ts';
import { exportMetadata, hostNameIn } from './export-metadata.ts';

const MEX_NAMESPACE = 'http://schemas.xmlsoap.org/ws/2004/09/mex';
const GET = 'http://schemas.xmlsoap.org/ws/2004/09/transfer/Get';
const mex = elementsOf(MEX_NAMESPACE);

/** The contract of a mex endpoint: one ordinary SOAP call that returns every document. `serviceMetadata` serves it. */
export const IMetadataExchange = serviceContract(
  'IMetadataExchange',
  { Get: operation({ request: untypedMessage, reply: untypedMessage, action: GET, replyAction: `${GET}Response` }) },
  { namespace: 'http://schemas.microsoft.com/2006/04/mex' },
);

export function metadataExchange(host: ServiceHostBase): Service<typeof IMetadataExchange> {
  return {
    Get(request) {
      const sections = exportMetadata(host, hostNameIn(request.to))
        .documents()
        .map(({ root, targetNamespace }) =>
          mex('MetadataSection', { Dialect: root.namespace, Identifier: targetNamespace }, [root]),
        );
      return new Message({ body: [mex('Metadata', {}, sections).declare('wsx', MEX_NAMESPACE)] });
    },
  };
}
