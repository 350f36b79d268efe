import type { Channel, ChannelStack, Receiver, RequestContext } from '../channels/channel.ts';
import { asError, MessageSecurityException } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { maskMessage, maskPasswords } from '../messages/secrets.ts';
import { NS } from '../xml/namespaces.ts';
import { failedAuthentication, readLogin, timestampProblem, withSecurityHeader } from './security-header.ts';
import { type Authenticate, authenticatorFor, type Login, loginFor } from './users.ts';

/** Puts a user name and password into every request, and lets through only the requests whose password is right. */
export function userNameLayer(transport: ChannelStack): ChannelStack {
  return {
    traits: transport.traits,
    async connect(options) {
      const login = loginFor(options.credentials, options.to);
      return signingIn(await transport.connect(options), login, options.to);
    },
    async listen(options) {
      const authenticate = authenticatorFor(options.credentials, options.uri);
      return transport.listen({ ...options, accept: (channel) => checking(options.accept(channel), authenticate) });
    },
  };
}

function signingIn(channel: Channel, login: Login, to: URL): Channel {
  const deliver = async <T>(message: Message, send: (secured: Message) => Promise<T>): Promise<T> => {
    const secured = withSecurityHeader(message, login);
    try {
      return await send(secured);
    } catch (error) {
      // The refusal of a one-way message comes as an error, with the fault as its cause.
      const { cause } = asError(error);
      throw (cause instanceof FaultException && refusal(cause, to)) || error;
    } finally {
      message.envelope = secured.envelope && maskPasswords(secured.envelope);
    }
  };
  return {
    sessionId: channel.sessionId,
    request: async (message, signal) =>
      checkReply(await deliver(message, (secured) => channel.request(secured, signal)), to),
    send: (message, signal) => deliver(message, (secured) => channel.send(secured, signal)),
    close: (signal) => channel.close(signal),
    abort: () => channel.abort(),
  };
}

/** A service that turns a caller away answers without a Security header. With one, the caller got in. */
function checkReply(reply: Message, to: URL): Message {
  const header = reply.header('Security', NS.security);
  const problem = header && timestampProblem(header);
  if (problem) throw new MessageSecurityException(`The reply from ${to.href} cannot be accepted. ${problem}`);
  const error =
    !header && reply.fault && refusal(new FaultException(reply.fault.reason, { code: reply.fault.code }), to);
  if (error) throw error;
  return reply;
}

function refusal(cause: FaultException, to: URL): Error | undefined {
  if ((cause.code.subCode ?? cause.code).namespace !== NS.security) return undefined;
  return new MessageSecurityException(`${to.href} did not accept the caller. ${cause.reason}`, { cause });
}

function checking(receiver: Receiver, authenticate: Authenticate): Receiver {
  return {
    admitted: receiver.admitted,
    async receive(context) {
      try {
        const message = await admit(context.message, authenticate);
        return await receiver.receive({ ...context, message, reply: (reply) => answer(context, reply) });
      } catch (error) {
        if (!(error instanceof FaultException)) throw error;
        context.reply(Object.assign(faultMessage(error), { relatesTo: context.message.messageId }));
        return error;
      }
    },
    ended: (error) => receiver.ended(error),
  };
}

/** The request as the service gets it: with the caller's identity, and without the password. */
async function admit(request: Message, authenticate: Authenticate): Promise<Message> {
  const identity = await authenticate(readLogin(request));
  if (!identity) throw failedAuthentication('The user name or password is wrong.');
  const admitted = maskMessage(request);
  admitted.header('Security', NS.security);
  admitted.properties.identity = identity;
  return admitted;
}

function answer(context: RequestContext, reply: Message | null): void {
  const secured = reply && withSecurityHeader(reply);
  context.reply(secured);
  if (reply) reply.envelope = secured?.envelope;
}
