import { textBody, type WebBody } from '../../web/web-message.ts';
import { XmlElement } from '../../xml/element.ts';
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

type Attributes = Record<string, string | number | boolean | undefined>;

/** Gives a maker of elements in one namespace. An attribute whose value is undefined is left out. */
export function elementsIn(
  namespace: string,
): (name: string, attributes?: Attributes, inside?: string | XmlElement[]) => XmlElement {
  return (name, attributes = {}, inside = '') => {
    const element = new XmlElement(name, namespace, inside);
    for (const [key, value] of Object.entries(attributes)) {
      if (value !== undefined) element.setAttribute(key, String(value));
    }
    return element;
  };
}

export function xmlBody(root: XmlElement, mediaType = 'application/xml'): WebBody {
  return textBody(mediaType, `<?xml version="1.0" encoding="utf-8"?>${writeXml(root)}`);
}
