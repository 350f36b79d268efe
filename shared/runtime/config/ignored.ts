import type { ConfigNode } from './node.ts';
import type { Problems } from './problems.ts';

/** Settings that say what happens here anyway. Generated files spell out many of them. */
const HARMLESS = new Set(
  `transferMode=buffered hostNameComparisonMode=strongwildcard transactionFlow=false transactionProtocol=oletransactions
   allowCookies=false bypassProxyOnLocal=false bypassProxyOnLocal=true useDefaultWebProxy=true useDefaultWebProxy=false
   textEncoding=utf-8 writeEncoding=utf-8 portSharingEnabled=false reliableSession.enabled=false
   reliableSession.ordered=true reliableSession.inactivityTimeout=00:10:00 httpHelpPageEnabled=true
   httpsHelpPageEnabled=true httpsHelpPageEnabled=false manualAddressing=false keepAliveEnabled=true
   decompressionEnabled=true authenticationScheme=anonymous proxyAuthenticationScheme=anonymous
   unsafeConnectionNtlmAuthentication=false compressionFormat=none`.split(/\s+/),
);

/** Names, and sizes of .NET's buffers and pools, which change nothing that a caller can see. */
const NO_MEANING = /^(name|maxBuffer(Pool)?Size|max\w+PoolSize|maxConnections|listenBacklog|maxSessionSize)$/;

/** Warns, by name, of the attributes in an element that are valid WCF and have no effect here. */
export function warnOfIgnored(node: ConfigNode, owner: string, honours: readonly string[], problems: Problems): void {
  const parts = node.children.filter(({ name }) => name !== 'security' && name !== 'readerQuotas');
  for (const part of [node, ...parts]) {
    const ignored = [...part.attributes].filter(([attribute, { text, value }]) => {
      const name = part === node ? attribute : `${part.name}.${attribute}`;
      if (value === undefined || honours.includes(name) || honours.includes(`${name}=${text.trim()}`)) return false;
      return !NO_MEANING.test(name) && !HARMLESS.has(`${name}=${text.trim().toLowerCase()}`);
    });
    const [first] = ignored;
    if (!first) continue;
    const names = ignored.map(([name, { text }]) => `${name}="${text.trim()}"`).join(', ');
    const where = part === node ? owner : `<${part.name}> of ${owner}`;
    problems.warn(
      first[1],
      `${names} on ${where} is valid WCF, but is not supported here and has no effect. Remove it unless .NET reads this file too.`,
    );
  }
}
