import { type BindingOptions, oneOf } from '../bindings/settings.ts';
import type { StackTraits } from '../channels/channel.ts';
import { ArgumentException, describeValue, NotSupportedException } from '../errors.ts';
import { onlyKeys } from '../options.ts';

const MODES = ['none', 'transport', 'transportCredentialOnly', 'transportWithMessageCredential', 'message'] as const;
const TRANSPORT_CREDENTIALS = [
  'none',
  'basic',
  'digest',
  'ntlm',
  'windows',
  'certificate',
  'inheritedFromHost',
] as const;
const MESSAGE_CREDENTIALS = ['none', 'userName', 'windows', 'certificate', 'issuedToken'] as const;

export type SecurityMode = (typeof MODES)[number];

/** A binding's `security`. It takes all of WCF's words, so that what cannot work here is refused by name. */
export interface SecurityOptions {
  mode?: SecurityMode;
  /** How a caller proves itself in the modes `transport` and `transportCredentialOnly`. */
  transport?: { clientCredentialType?: (typeof TRANSPORT_CREDENTIALS)[number] };
  /** How a caller proves itself in the mode `transportWithMessageCredential`. */
  message?: { clientCredentialType?: (typeof MESSAGE_CREDENTIALS)[number]; establishSecurityContext?: boolean };
}

/** The options of a binding that can be secured. */
export interface SecureBindingOptions extends Omit<BindingOptions, 'security'> {
  security?: SecurityOptions;
}

export type Security = NonNullable<StackTraits['security']>;

type Supported = Partial<Record<SecurityMode, readonly Security['credential'][]>>;

const HTTP: Supported = { transport: ['none', 'basic'], transportCredentialOnly: ['none', 'basic'] };

/** The modes that work on each binding besides `none`, with their values of `clientCredentialType`. */
export const SUPPORTED_SECURITY: Readonly<Record<string, Supported>> = {
  basicHttpBinding: { ...HTTP, transportWithMessageCredential: ['userName'] },
  wsHttpBinding: { transport: ['none', 'basic'], transportWithMessageCredential: ['userName'] },
  netHttpBinding: HTTP,
  webHttpBinding: HTTP,
  netTcpBinding: { transport: ['none'] },
};

/** The bindings whose `clientCredentialType` is `windows` unless told otherwise, as in WCF. */
const WINDOWS_BY_DEFAULT = new Set(['wsHttpBinding', 'netTcpBinding']);

/** What a binding's options ask for; undefined for no security. What cannot be given is refused, never weakened. */
export function chooseSecurity(binding: string, options: SecurityOptions = {}): Security | undefined {
  const mode = modeOf(options);
  if (mode === 'none') return undefined;
  const supported = SUPPORTED_SECURITY[binding] ?? {};
  const credentials = supported[mode];
  if (!credentials) {
    const modes = quoted([...Object.keys(supported), 'none']);
    throw new NotSupportedException(
      `The security mode '${mode}' is not supported on ${binding}. Choose from ${modes}.`,
    );
  }
  const layer = mode === 'transportWithMessageCredential' ? 'message' : 'transport';
  const setting = `security.${layer}.clientCredentialType`;
  const given = options[layer]?.clientCredentialType;
  const asked = given ?? (WINDOWS_BY_DEFAULT.has(binding) ? 'windows' : credentials[0]);
  oneOf<string>(layer === 'message' ? MESSAGE_CREDENTIALS : TRANSPORT_CREDENTIALS, asked, setting);
  const credential = credentials.find((candidate) => candidate === asked);
  if (!credential) {
    const what = given ? `The credential type '${asked}'` : "The credential type 'windows', which is WCF's default,";
    throw new NotSupportedException(
      `${what} is not supported on ${binding}. Set ${setting} to ${quoted(credentials, ' or ')}.`,
    );
  }
  if (layer === 'message' && binding === 'wsHttpBinding' && options.message?.establishSecurityContext !== false) {
    throw new NotSupportedException(
      "A security context (WS-SecureConversation), which is WCF's default on wsHttpBinding, is not supported. Set security.message.establishSecurityContext to false, on both sides.",
    );
  }
  return { hasTls: mode !== 'transportCredentialOnly', credential };
}

/** A slip here would leave an endpoint open that its author believes is guarded, so each one is an error. */
function modeOf(options: SecurityOptions): SecurityMode {
  if (typeof options !== 'object' || options === null) {
    throw new ArgumentException(`security cannot be ${describeValue(options)}. Write { mode: 'transport' }.`);
  }
  onlyKeys(options, ['mode', 'transport', 'message'], 'security');
  onlyKeys(options.transport, ['clientCredentialType'], 'security.transport');
  onlyKeys(options.message, ['clientCredentialType', 'establishSecurityContext'], 'security.message');
  if (options.mode === undefined && (options.transport || options.message)) {
    throw new ArgumentException("security says how callers prove themselves, but has no mode. Add mode: 'transport'.");
  }
  return oneOf(MODES, options.mode, 'security.mode');
}

function quoted(words: readonly string[], separator = ', '): string {
  return words.map((word) => `'${word}'`).join(separator);
}
