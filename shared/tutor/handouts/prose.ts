// The course's Markdown as HTML. It reads the same tokens as the terminal does, and like it shows raw HTML as text.
import type { MarkedToken, Token, Tokens } from 'marked';
import { fenceAttribute } from '../catalog/index.ts';
import { html, type Markup } from '../markup.ts';
import { decodeEntities, lex } from '../screens/lexer.ts';
import { listing } from './code.ts';
import { diagram } from './diagram.ts';
import { anchorOf } from './edition.ts';
import type { Place } from './links.ts';

/** A link that would lead nowhere is left as its words. */
function link(written: string, words: Markup, place: Place): Markup {
  const href = place.links.resolve(written, place);
  return href ? html`<a href="${href}">${words}</a>` : words;
}

/** A picture from elsewhere becomes a link, as the site makes no request. */
function image({ href, text }: Tokens.Image, place: Place): Markup {
  const src = place.links.resolve(href, place);
  return src && !/^\w+:/.test(src) ? html`<img src="${src}" alt="${text}">` : link(href, html`${text}`, place);
}

function code({ text, lang = '' }: Tokens.Code, place: Place): Markup {
  const [language = ''] = lang.split(' ');
  if (language === 'diagram') return diagram(text);
  const [from, run] = [fenceAttribute(lang, 'from'), fenceAttribute(lang, 'run')];
  const caption = from ? link(from, html`${from.replace(/^(\.\.\/)+/, '')}`, place) : run && `Output of wcf run ${run}`;
  return listing(text, language, { caption });
}

function table({ header, rows }: Tokens.Table, place: Place): Markup {
  const head = header.map(({ tokens }) => html`<th>${render(tokens, place)}</th>`);
  const body = rows.map((row) => html`<tr>${row.map(({ tokens }) => html`<td>${render(tokens, place)}</td>`)}</tr>`);
  return html`<div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function list({ items, ordered, start }: Tokens.List, place: Place): Markup {
  const entries = items.map(({ tokens }) => html`<li>${render(tokens, place)}</li>`);
  return ordered ? html`<ol start="${start}">${entries}</ol>` : html`<ul>${entries}</ul>`;
}

function rawHtml({ text, block }: Tokens.HTML | Tokens.Tag): Markup {
  if (/^<(\/?kbd|br ?\/?)>$/.test(text)) return { source: text };
  const shown = text.replace(/<!--.*?-->/gs, '');
  return block && shown.trim() ? html`<p>${shown}</p>` : html`${shown}`;
}

/** Code of this length fits on a phone's line, so it is kept in one piece. */
const longestUnbroken = 22;

const wrappers = { paragraph: 'p', strong: 'strong', em: 'em', del: 'del', blockquote: 'blockquote' };

function renderToken(token: MarkedToken, place: Place): Markup {
  switch (token.type) {
    case 'heading':
      return html`<h${token.depth} id="${anchorOf(token.text)}">${render(token.tokens, place)}</h${token.depth}>`;
    case 'paragraph':
    case 'strong':
    case 'em':
    case 'del':
    case 'blockquote':
      return html`<${wrappers[token.type]}>${render(token.tokens, place)}</${wrappers[token.type]}>`;
    case 'code':
      return code(token, place);
    case 'codespan':
      return html`<code${token.text.length <= longestUnbroken && html` class="short"`}>${token.text}</code>`;
    case 'link':
      return link(token.href, render(token.tokens, place), place);
    case 'image':
      return image(token, place);
    case 'list':
      return list(token, place);
    case 'table':
      return table(token, place);
    case 'html':
      return rawHtml(token);
    case 'br':
    case 'hr':
      return html`<${token.type}>`;
    case 'def':
      return html``;
    case 'text':
      return token.tokens ? render(token.tokens, place) : html`${decodeEntities(token.text)}`;
    default:
      return html`${'text' in token ? token.text : token.raw}`;
  }
}

/** Tokens of Markdown as HTML. */
export function render(tokens: readonly Token[], place: Place): Markup {
  return html`${tokens.map((token) => renderToken(token as MarkedToken, place))}`;
}

/** Markdown as HTML. */
export function prose(markdown: string, place: Place): Markup {
  return render(lex(markdown), place);
}

/** A title's words, with its `code` marked as such. */
export function titled(title: string): Markup {
  return html`${title.split('`').map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part))}`;
}

export interface Section {
  /** Its `##` heading; undefined for what comes before the first. */
  readonly heading?: string;
  readonly tokens: Token[];
}

/** A lesson without its title, cut at each `##` heading. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [{ tokens: [] }];
  for (const token of lex(markdown) as MarkedToken[]) {
    if (token.type === 'heading' && token.depth === 2) sections.push({ heading: token.text, tokens: [] });
    else if (token.type !== 'heading' || token.depth > 2) sections.at(-1)?.tokens.push(token);
  }
  return sections;
}
