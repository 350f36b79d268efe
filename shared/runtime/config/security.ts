import { uncapitalized } from '../wording.ts';
import type { ConfigNode, Settings } from './node.ts';
import type { Place, Problems } from './problems.ts';
import { BINDINGS, SECURITY } from './supported.ts';

/** The mode that real WCF gives a binding when the file names none. */
function defaultMode(binding: string): string {
  if (/^ws/.test(binding)) return 'Message';
  return /Https|^net(Tcp|NamedPipe|Msmq|PeerTcp)|^msmq/.test(binding) ? 'Transport' : 'None';
}

/** These have no use but to be secure, so naming one asks for security. */
const ALWAYS_SECURE = /Https|Federation|PeerTcp/;

/** The mode that a file asks for. Only a `<security>` element asks, or a binding that is nothing without it. */
export function modeOf(binding: string, node: ConfigNode | undefined): string {
  const security = node?.first('security');
  return security || ALWAYS_SECURE.test(binding) ? security?.text('mode') || defaultMode(binding) : 'None';
}

/** Refuses security that cannot be given, and warns where real WCF would add some unasked. */
export function checkSecurity(binding: string, node: ConfigNode | undefined, user: Place, problems: Problems): void {
  const security = node?.first('security');
  const mode = modeOf(binding, node);
  if (mode === 'None') {
    if (security || defaultMode(binding) === 'None' || !BINDINGS.has(binding)) return;
    problems.warn(
      user,
      `Real WCF would secure this ${binding} (mode ${defaultMode(binding)}). Here it runs with mode None, so a .NET client or service needs SecurityMode.None. Say so with <security mode="None"/> in its <binding>.`,
    );
    return;
  }
  const support = SECURITY.find((row) => row.binding === binding && row.mode === mode);
  const credential = credentialOf(binding, mode, security);
  if (support?.credentials.includes(credential)) {
    checkContext(binding, mode, node, problems);
    return;
  }
  const modes = ['None', ...SECURITY.filter((row) => row.binding === binding).map((row) => row.mode)];
  const asked = support ? `clientCredentialType="${credential}"` : `security mode ${mode}`;
  const choice = support ? `Choose from ${support.credentials.join(', ')}.` : `Set mode to ${modes.join(' or ')}.`;
  const fix = ALWAYS_SECURE.test(binding) && !support ? 'Use another binding.' : choice;
  problems.refuse(security ?? user, unsupportedSecurity(`${binding} with ${asked}`, fix));
}

/** On wsHttp a message credential is by default traded for a security context, and a reliable session needs one. */
function checkContext(binding: string, mode: string, node: ConfigNode | undefined, problems: Problems): void {
  const security = node?.first('security');
  if (!security || binding !== 'wsHttpBinding' || !mode.includes('Message')) return;
  const isReliable = node?.first('reliableSession')?.settings.enabled === true;
  if (!isReliable && security.first('message')?.settings.establishSecurityContext === false) return;
  const fix = isReliable
    ? 'A reliable session needs one in this mode: use mode Transport with the credential Basic.'
    : 'Set establishSecurityContext="false" on <message>, on both sides.';
  problems.refuse(security, unsupportedSecurity(`${binding} with a security context (WS-SecureConversation)`, fix));
}

/** The binding's `security` option. The attributes that it leaves out belong to credentials that are refused. */
export function securityOptions(security: ConfigNode | undefined, mode: string): Settings {
  const { clientCredentialType, establishSecurityContext } = security?.first('message')?.settings ?? {};
  return {
    mode: uncapitalized(mode),
    transport: { clientCredentialType: security?.first('transport')?.settings.clientCredentialType },
    message: { clientCredentialType, establishSecurityContext },
  };
}

export function unsupportedSecurity(what: string, fix: string): string {
  return `${what} is valid WCF, but is not supported here. It is refused, since it must not run with less security than the file asks for. ${fix}`;
}

function credentialOf(binding: string, mode: string, security: ConfigNode | undefined): string {
  const layer = mode.includes('Message') ? 'message' : 'transport';
  const basicDefault = layer === 'message' ? 'UserName' : 'None';
  const fallback = /^(basic|web|netHttp|mex)/.test(binding) ? basicDefault : 'Windows';
  return security?.first(layer)?.text('clientCredentialType') || fallback;
}
