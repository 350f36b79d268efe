import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ServiceCertificate } from '../channels/credentials.ts';
import { codeOf, messageOf } from '../errors.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import { serviceCredentials } from '../security/behaviors.ts';
import type { ConfigNode } from './node.ts';
import { failure, type Problems } from './problems.ts';
import { unsupportedSecurity } from './security.ts';

/**
 * Reads `<serviceCredentials>`. There is no certificate store here and no .NET type can be loaded, so what the file
 * cannot give is left to the host's code. An endpoint that still lacks it does not open.
 */
export function readServiceCredentials(element: ConfigNode, problems: Problems): (() => ServiceBehavior)[] {
  for (const part of element.children) {
    if (part.name === 'userNameAuthentication') checkValidation(part, problems);
    else if (part.name !== 'serviceCertificate') {
      problems.warn(part, `<${part.name}> is valid WCF, but is for a kind of credential that is not supported here.`);
    }
  }
  const certificate = element.first('serviceCertificate');
  if (!certificate) return [];
  if (/\.(pem|crt)$/i.test(certificate.text('findValue'))) {
    return [() => serviceCredentials({ certificate: readCertificate(certificate) })];
  }
  problems.warn(
    certificate,
    "<serviceCertificate> is valid WCF, but Windows's certificate store is not read here. Make findValue the name of a .pem file, or give the host serviceCredentials({ certificate }).",
  );
  return [];
}

function checkValidation(element: ConfigNode, problems: Problems): void {
  const mode = element.text('userNamePasswordValidationMode') || 'Windows';
  if (mode !== 'Custom') {
    const fix = 'Set the mode to Custom, and give the host serviceCredentials({ validator }).';
    problems.refuse(element, unsupportedSecurity(`userNamePasswordValidationMode ${mode}`, fix));
  } else if (element.text('customUserNamePasswordValidatorType')) {
    problems.warn(
      element.at('customUserNamePasswordValidatorType'),
      'The validator is a .NET type, which cannot be loaded here. Give the host serviceCredentials({ validator }) in its place.',
    );
  }
}

/** The key is in the `.key` file of the same name, or else in the certificate's own file. */
function readCertificate(element: ConfigNode): ServiceCertificate {
  const path = resolve(dirname(element.file ?? '.'), element.text('findValue'));
  const keyPath = path.replace(/\.\w+$/, '.key');
  try {
    return { cert: readFileSync(path), key: readFileSync(existsSync(keyPath) ? keyPath : path) };
  } catch (error) {
    const reason = codeOf(error) ?? messageOf(error);
    throw failure(
      element,
      `The certificate ${path} cannot be read (${reason}). Its path counts from this file's folder.`,
    );
  }
}
