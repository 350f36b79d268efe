import { int, operation, serviceContract } from 'wcf-workshop';

export const ITickets = serviceContract('ITickets', {
  TakeTicket: operation({ returns: int }),
  CallNext: operation({ returns: int }),
});
