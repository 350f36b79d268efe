import { createRequire } from 'node:module';
import chalk, { type ChalkInstance } from 'chalk';
import type { HLJSApi } from 'highlight.js';
import { decodeEntities } from './lexer.ts';

const grammars: Readonly<Record<string, string>> = {
  ts: 'typescript',
  typescript: 'typescript',
  js: 'typescript',
  cs: 'csharp',
  csharp: 'csharp',
  xml: 'xml',
  config: 'xml',
  wsdl: 'xml',
  xsd: 'xml',
  json: 'json',
  diff: 'diff',
  sql: 'sql',
};

/** Only colours that can be read on both dark and light backgrounds: no black, white, blue or yellow. */
const styles: Readonly<Record<string, ChalkInstance>> = {
  keyword: chalk.magenta,
  literal: chalk.magenta,
  number: chalk.magenta,
  string: chalk.green,
  regexp: chalk.green,
  comment: chalk.dim,
  meta: chalk.dim,
  title: chalk.cyan,
  name: chalk.cyan,
  type: chalk.cyan,
  built_in: chalk.cyan,
};

/**
 * Code as HTML with highlight.js's classes, or undefined for an unknown language. The highlighter and each grammar load
 * on first use: plain output needs none of them.
 */
export function highlightAsHtml(code: string, name: string): string | undefined {
  const language = Object.hasOwn(grammars, name) ? grammars[name] : undefined;
  if (!language) return undefined;
  const require = createRequire(import.meta.url);
  const hljs: HLJSApi = require('highlight.js/lib/core');
  if (!hljs.getLanguage(language)) hljs.registerLanguage(language, require(`highlight.js/lib/languages/${language}`));
  return hljs.highlight(code, { language }).value;
}

/** Colours code for a terminal. `language` is a fence's word or a file's extension; an unknown one stays plain. */
export function highlight(code: string, language: string): string {
  const marked = chalk.level > 0 && highlightAsHtml(code, language);
  if (!marked) return code;
  const open: (ChalkInstance | undefined)[] = [];
  return marked.replace(/<span class="(?:hljs-)?(\w+)[^>]*>|<\/span>|[^<]+/g, (piece, scope?: string) => {
    if (scope) open.push(styles[scope]);
    else if (piece === '</span>') open.pop();
    else return (open.at(-1) ?? String)(decodeEntities(piece));
    return '';
  });
}
