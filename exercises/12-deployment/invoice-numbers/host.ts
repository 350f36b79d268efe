import { type Site, startSite } from 'wcf-workshop/site';

let site: Site | undefined;

/** Stands for the web server: it serves this folder, and knows no service. */
export async function startHost(): Promise<Site> {
  site = await startSite(new URL('.', import.meta.url), { port: 8000 });
  return site;
}

/** Does at once what a web server does when it sees fit. */
export async function recycle(): Promise<void> {
  await site?.reload();
}
