export { startHost } from './their-side/host.ts';
