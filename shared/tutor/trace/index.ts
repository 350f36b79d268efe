/** The trace: each message that passes, in words for people. */
export { describeBriefly, describeMessage } from './describe.ts';
export { isFromClient, observeEachMessage } from './observe.ts';
