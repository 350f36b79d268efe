/** The course as a static site. docs/handouts.md describes it. */
export type { Edition } from './edition.ts';
export { writeSite } from './output.ts';
export { buildSite, type Site } from './site.ts';
