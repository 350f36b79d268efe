import type { CallReport, EndpointView, OperationView, ServiceView } from '../protocol.ts';
import { ask, box, element, messageOf } from './dom.ts';
import { fieldsEditor } from './forms.ts';
import { reportCard } from './report.ts';

/** An operation's form, and under it the outcome of its last call. */
export function operationView(
  { records }: ServiceView,
  endpoint: EndpointView,
  operation: OperationView,
  afterCall: () => void,
): HTMLElement {
  const editor = fieldsEditor(operation.fields, { path: '', records, around: [] });
  const invoke = element('button', { className: 'primary', disabled: endpoint.refusal !== undefined }, 'Invoke');
  const outcome = box('');
  const call = (): Promise<CallReport> =>
    ask('call', { endpoint: endpoint.name, operation: operation.name, args: JSON.stringify(editor.read()) });

  const onsubmit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const hadFocus = document.activeElement === invoke;
    invoke.disabled = true;
    outcome.replaceChildren(box('card quiet', 'Calling…'));
    const card = await call().then(
      (report) => reportCard(report, operation.isOneWay),
      (error) => box('notice', messageOf(error)),
    );
    outcome.replaceChildren(card);
    card.scrollIntoView({ block: 'nearest' });
    invoke.disabled = false;
    // A button loses the focus when it is disabled. It gets it back, unless the reader has moved on.
    if (hadFocus && document.activeElement === document.body) invoke.focus({ preventScroll: true });
    afterCall();
  };
  const form = element(
    'form',
    { className: 'card', onsubmit },
    operation.fields.length > 0 ? editor.below : box('quiet', 'This operation takes no arguments.'),
    box('card-foot', invoke),
  );
  const signature = element('code', { className: 'signature' }, operation.signature);
  return box('operation', element('h2', {}, operation.name), signature, form, outcome);
}
