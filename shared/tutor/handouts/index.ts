/** The course as a static site. docs/handouts.md describes it. */
export { writeSite } from './output.ts';
export { buildSite } from './site.ts';
