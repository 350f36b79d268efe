import { messageHeader, messageInspector, string } from 'wcf-workshop';

/** Ties together the messages of one piece of work, for support staff. */
export const Ticket = messageHeader('Ticket', string, {
  namespace: 'urn:support',
});

/** For the service: every reply quotes its request's ticket. */
export const quoteTicket = messageInspector({
  afterReceiveRequest(request, call) {
    call.state.ticket = Ticket.read(request);
  },
  beforeSendReply(reply, { state: { ticket } }) {
    if (reply && typeof ticket === 'string') Ticket.write(reply, ticket);
  },
});

/** For the client: every request gets the ticket. */
export const sendTicket = messageInspector({
  beforeSendRequest: (request) => Ticket.write(request, 'T-1042'),
});
