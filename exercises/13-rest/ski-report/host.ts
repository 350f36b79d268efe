import { type Site, startSite } from 'wcf-workshop/site';

/** Stands for the resort's web server. */
export function startHost(): Promise<Site> {
  return startSite(new URL('.', import.meta.url), { port: 8000 });
}
