/** The developer's tools, as a library: what `wcf svcutil`, `wcf call` and `wcf test-client` are made of. */
export { chooseTarget, endpointsNamed } from './calling/choose.ts';
export { JsonProxy, type Outcome } from './calling/json-proxy.ts';
export { parseArguments, printableJson } from './calling/json-text.ts';
export { isPair, parsePairs } from './calling/pairs.ts';
export { signatureOf } from './calling/signature.ts';
export { generateConfig } from './generate/config.ts';
export { GENERATED_MARK, generateModule } from './generate/module.ts';
export { escapeHidden, escapeHiddenInLines } from './hidden-characters.ts';
export type { ImportedEndpoint } from './import/endpoints.ts';
export { type ImportedService, importService, isAddress, loadMetadata, loadMetadataWith } from './import/service.ts';
export { startTestClient } from './test-client/server.ts';
export { ToolError } from './tool-error.ts';
