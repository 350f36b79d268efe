import { basename, dirname, posix } from 'node:path';
import { listFiles } from '../folders.ts';
import { html } from '../markup.ts';
import { readText } from '../text-file.ts';
import { untitled } from './chapter-pages.ts';
import { fileListing } from './code.ts';
import type { Page } from './layout.ts';
import type { Links, Reference } from './links.ts';

/** A page of the manual, a file of the runtime's source, or the list of a folder's files. */
export function referencePage({ source, path, page, type }: Reference, links: Links): Page {
  const place = { links, page, folder: type === 'folder' ? source : posix.dirname(source) };
  const name = basename(path);
  if (type === 'folder') {
    const files = listFiles(path).map((file) => {
      const href = links.resolve(encodeURIComponent(file), place);
      return href && html`<li><a href="${href}">${file}</a></li>`;
    });
    return { path: page, title: `${source}/`, kicker: 'Source', body: html`<ul>${files}</ul>` };
  }
  if (!source.endsWith('.md')) {
    const body = fileListing(dirname(path), name, { caption: source, place });
    return { path: page, title: name, kicker: 'Source', body };
  }
  const text = readText(path);
  return { path: page, title: /^# +(.+)$/m.exec(text)?.[1] ?? name, kicker: 'Manual', body: untitled(text, place) };
}
