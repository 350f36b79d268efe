export { startHost } from './their-side/taxis.ts';
