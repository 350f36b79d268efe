import type { EndpointView, ProxyStatus } from '../protocol.ts';
import { ask, box, button, element, messageOf } from './dom.ts';

/** The state of an endpoint's proxy, and the callbacks that it has received. */
export interface ProxyView {
  readonly bar: HTMLElement;
  readonly callbacks: HTMLElement;
  refresh(): Promise<void>;
}

export function proxyView({ name, address, binding, refusal, hasCallbacks }: EndpointView): ProxyView {
  const state = box('proxy-state');
  const received = box('');
  let shown = '';
  const update = async (request: 'status' | 'new-proxy'): Promise<void> => {
    const status = await ask(request, { endpoint: name }).catch(messageOf);
    // Drawing the same again would drop the reader's selection.
    if (JSON.stringify(status) === shown) return;
    shown = JSON.stringify(status);
    if (typeof status === 'string') return state.replaceChildren(element('span', { className: 'badge error' }, status));
    state.replaceChildren(...describeProxy(status));
    received.replaceChildren(...describeCallbacks(status));
  };

  const where = box('where', element('code', {}, address), element('small', {}, binding ?? ''));
  const renew = button('Start a new proxy', () => update('new-proxy'));
  const notice = box('notice', `This endpoint cannot be called: ${refusal}.`);
  const callbacks = element(
    'section',
    { className: 'card', ariaLabel: 'Callbacks received', hidden: !hasCallbacks },
    box('card-head', element('h3', {}, 'Callbacks received')),
    received,
  );
  const bar = refusal ? box('proxy', where, notice) : box('proxy', where, state, renew);
  return { bar, callbacks, refresh: () => update('status') };
}

function describeProxy({ number, state, sessionId }: ProxyStatus): HTMLElement[] {
  const isSpent = state === 'faulted' || state === 'closed';
  const session = sessionId ? `Session ${sessionId}` : state === 'created' ? 'The first call opens it' : 'No session';
  return [
    element('span', { className: `badge ${isSpent ? 'fault' : state}` }, `Proxy ${number}: ${state}`),
    element('small', {}, isSpent ? 'It cannot be used again' : session),
  ];
}

function describeCallbacks({ callbacks }: ProxyStatus): HTMLElement[] {
  if (callbacks.length === 0) return [box('quiet', 'None yet. They show here as the service makes them.')];
  return callbacks.map(({ time, operation, args }) =>
    box(
      'callback',
      element('small', {}, new Date(time).toLocaleTimeString()),
      element('strong', {}, operation),
      element('code', {}, args),
    ),
  );
}
