export { startHost } from './their-side/calendar.ts';
