import { type Site, startSite } from 'wcf-workshop/site';

/** Stands for the web server: it serves this folder, and knows no service. */
export function startHost(): Promise<Site> {
  return startSite(new URL('.', import.meta.url), { port: 8000 });
}
