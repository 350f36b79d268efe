import { capitalized } from '../../runtime/wording.ts';
import { XmlElement } from '../../runtime/xml/element.ts';
import { formatXml } from '../../runtime/xml/format.ts';
import type { Settings } from '../import/bindings.ts';
import { isUsable, type UsableEndpoint } from '../import/endpoints.ts';
import type { ImportedService } from '../import/service.ts';
import { GENERATED_MARK } from './module.ts';

/** An App.config with a client endpoint for each one that can be called. Real WCF reads it too. */
export function generateConfig(service: ImportedService): string {
  const endpoints = service.endpoints.filter(isUsable);
  const kinds = [...new Set(endpoints.map(({ binding }) => binding.name))];
  const bindings = kinds.map((kind) =>
    parent(kind, endpoints.filter(({ binding }) => binding.name === kind).map(bindingElement)),
  );
  const clients = endpoints.map(({ name, address, binding, contract }) =>
    element('endpoint', { name, address, binding: binding.name, bindingConfiguration: name, contract: contract.name }),
  );
  const model = parent('system.serviceModel', [parent('bindings', bindings), parent('client', clients)]);
  const body = formatXml(parent('configuration', [model]));
  return `<?xml version="1.0" encoding="utf-8"?>\n<!-- ${GENERATED_MARK}. -->\n${body}\n`;
}

const parent = (name: string, children: XmlElement[]): XmlElement => new XmlElement(name, '', children);

/** Real WCF secures most bindings unless told not to, so the mode is spelled out wherever there is one. */
function bindingElement({ name, binding }: UsableEndpoint): XmlElement {
  const security: Settings = binding.name === 'udpBinding' ? {} : { security: { mode: 'none' } };
  return element('binding', { name, ...withWcfValues({ ...security, ...binding.options }) });
}

/** Options are attributes, and groups of options are child elements. */
function element(name: string, settings: Settings): XmlElement {
  const result = new XmlElement(name);
  for (const [setting, value] of Object.entries(settings)) {
    if (typeof value === 'object') result.children = [...result.children, element(setting, value)];
    else result.setAttribute(setting, String(value));
  }
  return result;
}

/** Where code says `'none'`, a config file says `None`. */
function withWcfValues(settings: Settings): Settings {
  const spelled = (value: Settings[string]): Settings[string] => {
    if (typeof value === 'object') return withWcfValues(value);
    return typeof value === 'string' ? capitalized(value) : value;
  };
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, spelled(value)]));
}
