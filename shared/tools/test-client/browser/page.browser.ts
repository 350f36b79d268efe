import type { EndpointView, ServiceView } from '../protocol.ts';
import { ask, box, button, element, messageOf } from './dom.ts';
import { operationView } from './operation-view.ts';
import { type ProxyView, proxyView } from './proxy-view.ts';

const POLL_MILLISECONDS = 700;

const main = element('main');
let current: ProxyView | undefined;

/** An endpoint's branch of the tree. Each operation's view is kept, with what was typed in it and its last result. */
function branch(service: ServiceView, endpoint: EndpointView): HTMLElement {
  const proxy = proxyView(endpoint);
  const leaves = endpoint.operations.map((operation) => {
    let view: HTMLElement | undefined;
    const leaf = button(operation.name, () => {
      view ??= operationView(service, endpoint, operation, proxy.refresh);
      for (const other of document.querySelectorAll('nav button')) other.ariaCurrent = String(other === leaf);
      main.replaceChildren(proxy.bar, box('content', view, proxy.callbacks));
      current = proxy;
      proxy.refresh();
    });
    return leaf;
  });
  const title = element('summary', { title: endpoint.name }, endpoint.contract, element('small', {}, endpoint.name));
  const className = endpoint.refusal ? 'refused' : 'usable';
  return element('details', { open: true, className, ariaLabel: endpoint.name }, title, ...leaves);
}

function warningList({ warnings }: ServiceView): HTMLElement | false {
  const title = element('summary', {}, `Warnings (${warnings.length})`);
  const items = warnings.map((warning) => element('p', {}, warning));
  return warnings.length > 0 && element('details', { className: 'warnings' }, title, ...items);
}

function show(service: ServiceView): void {
  document.title = `${service.name} · WCF test client`;
  const heading = element('header', {}, element('small', {}, 'WCF test client'), element('h1', {}, service.name));
  const branches = service.endpoints.map((endpoint) => branch(service, endpoint));
  const tree = element('nav', { ariaLabel: 'Endpoints and operations' }, heading, ...branches, warningList(service));
  main.append(box('content', box('notice', 'The metadata has no endpoint to call.')));
  document.body.replaceChildren(tree, main);
  (tree.querySelector<HTMLElement>('.usable button') ?? tree.querySelector('button'))?.click();
  setInterval(() => current?.refresh(), POLL_MILLISECONDS);
}

ask('service', {}).then(show, (error) => document.body.replaceChildren(box('notice', messageOf(error))));
