/** `wcf-workshop/testing`: what checks are written with. docs/testing-library.md describes it. */
import { usePrivateNetwork } from './network/index.ts';

export { check, guard, tempFolder } from './check.ts';
export { afterCheck, type Closable, closeAfterCheck } from './clean-up.ts';
export { answering, captureOutput, type ScriptedAsk } from './console.ts';
export { errorFrom, eventually, Inbox, until } from './events.ts';
export { connect, type Hosted, hostService } from './hosting.ts';
export { expectJson, type HttpReply, post, postSoap, type SendOptions, send } from './http.ts';
export {
  callFromMetadata,
  type GeneratedProxy,
  generateProxy,
  type PublishedMetadata,
  readMetadata,
} from './metadata.ts';
export { type RecordedMessage, type Recording, recordMessages } from './recording.ts';
export { startSite } from './site.ts';

usePrivateNetwork();
