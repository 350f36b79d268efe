import { type Site, startSite } from 'wcf-workshop/site';
import { openDatabase } from './database.ts';

/** Stands for the live server: its database, and its web server. */
export function startHost(): Promise<Site> {
  const db = openDatabase('Data Source=|DataDirectory|members.db');
  db.exec(
    "INSERT OR IGNORE INTO members VALUES ('Ines'), ('Kofi'), ('Wen')",
  );
  db.close();
  return startSite(new URL('.', import.meta.url), { port: 8090 });
}
