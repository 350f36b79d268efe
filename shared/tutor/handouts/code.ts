import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { html, type Markup } from '../markup.ts';
import { highlightAsHtml } from '../screens/highlight.ts';
import { decodeText } from '../text-file.ts';
import type { Place } from './links.ts';

/** Gives each line an element of its own, closing and reopening the spans that cross it, so that a listing can be cut. */
function byLine(highlighted: string): Markup {
  const open: string[] = [];
  const lines = highlighted.split('\n').map((line) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop();
      else open.push(tag);
    }
    return `<span class="line">${reopened}${line}${'</span>'.repeat(open.length)}\n</span>`;
  });
  return { source: lines.join('') };
}

/** Makes each relative import a link, so that a reader can follow the code. */
function linkImports({ source }: Markup, place: Place): Markup {
  const linked = source.replace(/(?<=&#x27;)\.\.?\/[\w./-]+\.ts(?=&#x27;)/g, (specifier) => {
    const href = place.links.resolve(specifier, place);
    return href ? html`<a href="${href}">${specifier}</a>`.source : specifier;
  });
  return { source: linked };
}

export interface ListingOptions {
  readonly caption?: Markup | string;
  readonly id?: string;
  /** Given this, imports become links. */
  readonly place?: Place;
}

/** Highlighted code. `language` is a fence's word or a file's extension. */
export function listing(code: string, language: string, { caption, id, place }: ListingOptions = {}): Markup {
  const lines = byLine(highlightAsHtml(code, language) ?? html`${code}`.source);
  const kind = /^(sh|bash|console)$/.test(language) ? 'listing command' : 'listing';
  return html`<figure class="${kind}"${id !== undefined && html` id="${id}"`}>
    ${caption && html`<figcaption>${caption}</figcaption>`}
    <pre tabindex="0"><code>${place ? linkImports(lines, place) : lines}</code></pre>
  </figure>`;
}

/** A whole file, under its name. */
export function contentListing(file: string, content: Uint8Array, options: ListingOptions = {}): Markup {
  const text = decodeText(content);
  const code = text.includes('\0') ? 'This file is not text.' : text.trimEnd();
  return listing(code, extname(file).slice(1).toLowerCase(), { caption: file, id: file, ...options });
}

export function fileListing(dir: string, file: string, options?: ListingOptions): Markup {
  return contentListing(file, readFileSync(join(dir, file)), options);
}
