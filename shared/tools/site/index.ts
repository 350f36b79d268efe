/** `wcf-workshop/site`: the web-server host of `wcf serve FOLDER`, for a program to start. */
import { realpathSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseAddress } from '../../runtime/channels/addresses.ts';
import { describeProblem } from '../../runtime/config/problems.ts';
import { ArgumentException } from '../../runtime/index.ts';
import { httpOrigin } from '../hosting/origin.ts';
import { Site } from './site.ts';
import { type SnapshotOptions, takeSnapshot } from './snapshot.ts';

export type { Site };

export interface SiteOptions extends Omit<SnapshotOptions, 'onWarning'> {
  /** By default 8000. 0 takes a free one. */
  port?: number;
  /** By default `localhost`, which only this machine can reach. */
  host?: string;
  /** Whether to reload when a file changes, as is the default. */
  watch?: boolean;
  /** Told when a service starts, reloads or fails, and of warnings. By default `console.warn`. */
  log?: (text: string) => void;
}

/** Serves the `.svc` files of a folder, and the services that its Web.config declares. */
export async function startSite(folder: string | URL, options: SiteOptions = {}): Promise<Site> {
  const { port = 8000, host = 'localhost', watch = true, log = console.warn, extensions } = options;
  const path = folder instanceof URL ? fileURLToPath(folder) : folder;
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new ArgumentException(`There is no folder at ${path}. Give the folder that holds the site's .svc files.`);
  }
  const root = realpathSync(path);
  const told = new Set<string>();
  const reading: SnapshotOptions = {
    extensions,
    importsWithin: options.importsWithin && realpathSync(options.importsWithin),
    // Every service and every reload reads the config file afresh, and would repeat its warnings.
    onWarning(problem) {
      const text = `Warning: ${describeProblem(problem)}`;
      if (!told.has(text)) log(text);
      told.add(text);
    },
  };
  const snapshot = await takeSnapshot(root, reading);
  if (snapshot.services.size === 0) {
    throw (
      snapshot.configError ??
      new ArgumentException(
        `${root} has no .svc file, and no Web.config with serviceActivations. Add a file such as Calculator.svc, with <%@ ServiceHost Service="Calculator" %>.`,
      )
    );
  }
  const site = new Site(root, snapshot, reading, log);
  await site.open(parseAddress(`${httpOrigin(host, port)}/`), watch);
  return site;
}
