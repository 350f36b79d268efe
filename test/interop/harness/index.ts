// How the suites start their outside peers. docs/interop.md explains how to add one.
export { runScenario, startScenario } from './dotnet.ts';
export { startMono, startMonoHost } from './mono.ts';
export { PeerProcess } from './peer-process.ts';
export { type ServedSample, serveSample } from './samples.ts';
export { lacks } from './tools.ts';
