import { textBody, type WebBody } from '../../web/web-message.ts';
import type { XmlElement } from '../../xml/element.ts';
import { writeXml } from '../../xml/text-writer.ts';

const ADO = 'http://schemas.microsoft.com/ado';

export const ODATA_NS = {
  atom: 'http://www.w3.org/2005/Atom',
  app: 'http://www.w3.org/2007/app',
  data: `${ADO}/2007/08/dataservices`,
  metadata: `${ADO}/2007/08/dataservices/metadata`,
  scheme: `${ADO}/2007/08/dataservices/scheme`,
  /** A navigation link's `rel` is this, followed by the property's name. */
  related: `${ADO}/2007/08/dataservices/related/`,
  edmx: `${ADO}/2007/06/edmx`,
  edm: `${ADO}/2008/09/edm`,
} as const;

export function xmlBody(root: XmlElement, mediaType = 'application/xml'): WebBody {
  return textBody(mediaType, `<?xml version="1.0" encoding="utf-8"?>${writeXml(root)}`);
}
