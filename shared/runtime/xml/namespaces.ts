/** The XML namespaces that every WCF message may use. */
export const NS = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  schema: 'http://www.w3.org/2001/XMLSchema',
  instance: 'http://www.w3.org/2001/XMLSchema-instance',
  soap11: 'http://schemas.xmlsoap.org/soap/envelope/',
  soap12: 'http://www.w3.org/2003/05/soap-envelope',
  addressing: 'http://www.w3.org/2005/08/addressing',
  addressingNone: 'http://schemas.microsoft.com/ws/2005/05/addressing/none',
  reliableMessaging: 'http://schemas.xmlsoap.org/ws/2005/02/rm',
  dispatcher: 'http://schemas.microsoft.com/net/2005/12/windowscommunicationfoundation/dispatcher',
  security: 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd',
  securityUtility: 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd',
  serialization: 'http://schemas.microsoft.com/2003/10/Serialization/',
  arrays: 'http://schemas.microsoft.com/2003/10/Serialization/Arrays',
  /** A data contract's default namespace is this, followed by its CLR namespace. */
  dataContract: 'http://schemas.datacontract.org/2004/07/',
  tempuri: 'http://tempuri.org/',
} as const;
