import { resolve } from 'node:path';
import { dataDirectory, loadConfig } from 'wcf-workshop';

export const config = loadConfig(new URL('Web.config', import.meta.url));

/** The file that the connection string names. A relative one is in the data folder. */
export function databasePath(): string {
  const connectionString = config.connectionStrings.get('Customers') ?? '';
  const [, , source] =
    /(?:^|;)\s*Data Source\s*=\s*(["']?)(.*?)\1\s*(?:;|$)/i.exec(
      connectionString,
    ) ?? [];
  if (!source) {
    throw new Error(
      'Web.config names no database. In <connectionStrings>, write <add name="Customers" connectionString="Data Source=customers.db"/>.',
    );
  }
  return resolve(
    dataDirectory(),
    source.replace(/^\|DataDirectory\|[\\/]?/i, ''),
  );
}
