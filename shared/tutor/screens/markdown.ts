import chalk from 'chalk';
import type { MarkedToken, Token, Tokens } from 'marked';
import { asTyped, command } from '../as-typed.ts';
import { fenceAttribute } from '../catalog/index.ts';
import { highlight } from './highlight.ts';
import { breakLine, glue, hang, paragraphs, widthOf, wrap } from './layout.ts';
import { decodeEntities, lex } from './lexer.ts';
import { renderTable } from './table.ts';

/** Code is kept on one line where it can be, so that a command can be copied. Without colour it keeps its backticks. */
function codeSpan(text: string): string {
  const code = asTyped(text).replaceAll(' ', glue);
  return chalk.level > 0 ? chalk.cyan(code) : `\`${code}\``;
}

function link({ href, tokens, text }: Tokens.Link): string {
  const target = href.replace(/^(\.\.?\/)+/, '');
  const isEvident = href.startsWith('#') || text.replaceAll('`', '') === target;
  return isEvident ? inline(tokens) : `${inline(tokens)} ${chalk.dim(`(${target})`)}`;
}

function span(token: MarkedToken): string {
  switch (token.type) {
    case 'strong':
      return chalk.bold(inline(token.tokens));
    case 'em':
      return chalk.italic(inline(token.tokens));
    case 'codespan':
      return codeSpan(token.text);
    case 'link':
      return link(token);
    case 'br':
      return '\n';
    case 'html':
      return token.text.replace(/<!--.*?-->|<\/?kbd>/gs, '').replace(/<br ?\/?>/, '\n');
    case 'text':
      if (token.tokens) return inline(token.tokens);
      return decodeEntities(token.text.replace(/\s*\n\s*/g, ' '));
    default:
      return 'text' in token ? token.text : token.raw;
  }
}

function inline(tokens: readonly Token[]): string {
  return tokens.map((token) => span(token as MarkedToken)).join('');
}

/** A command is never broken, or it could not be copied. A comment that no longer fits beside it goes above it. */
function shellLines(line: string, width: number): string[] {
  const [, typed = '', gap = '', comment = ''] = /^(.*?)(\s*)((?<!\S)#.*)?$/.exec(asTyped(line)) ?? [];
  const shown = chalk.cyan(typed);
  if (!comment) return [shown];
  if (widthOf(typed + gap + comment) <= width) return [shown + gap + chalk.dim(comment)];
  return [...wrap(comment.slice(1).trim(), width - 2).map((part) => chalk.dim(`# ${part}`)), shown].filter(Boolean);
}

/** Where an excerpt comes from, as its fence says. */
function caption(info: string): string | undefined {
  const [file, run] = [fenceAttribute(info, 'from'), fenceAttribute(info, 'run')];
  return run ? `output of ${command(`run ${run}`)}` : file?.replace(/^(\.\.\/)+/, '');
}

function codeBlock({ text, lang = '' }: Tokens.Code, width: number): string[] {
  const [language = ''] = lang.split(' ');
  const source = caption(lang);
  const code = (language === 'text' ? asTyped(text) : text).replaceAll('\t', '  ');
  const lines = /^(sh|bash|console)$/.test(language)
    ? code.split('\n').flatMap((line) => shellLines(line, width - 2))
    : highlight(code, language)
        .split('\n')
        .flatMap((line) => breakLine(line, width - 2));
  return [...(source ? hang(chalk.dim('┌ '), wrap(chalk.dim(source), width - 2)) : []), ...hang('  ', lines)];
}

function heading({ depth, tokens }: Tokens.Heading, width: number): string[] {
  const lines = wrap(chalk.bold(inline(tokens)), width);
  if (depth > 2) return lines;
  return [...lines, chalk.dim((depth === 1 ? '═' : '─').repeat(Math.max(...lines.map(widthOf))))];
}

function list({ items, ordered, start, loose }: Tokens.List, width: number): string[] {
  const rendered = items.map((item, index) => {
    const mark = ordered ? `${Number(start) + index}. ` : '• ';
    const parts = item.tokens.map((token) => block(token as MarkedToken, width - mark.length));
    return hang(mark, loose ? paragraphs(...parts) : parts.flat());
  });
  return loose ? paragraphs(...rendered) : rendered.flat();
}

function block(token: MarkedToken, width: number): string[] {
  const cells = (row: Tokens.TableCell[]): string[] => row.map((cell) => inline(cell.tokens));
  switch (token.type) {
    case 'heading':
      return heading(token, width);
    case 'code':
      return codeBlock(token, width);
    case 'list':
      return list(token, width);
    case 'table':
      return renderTable(cells(token.header), token.rows.map(cells), width);
    case 'blockquote':
      return blocks(token.tokens, width - 2).map((line) => `${chalk.dim('│')} ${line}`);
    case 'hr':
      return [chalk.dim('─'.repeat(Math.max(width, 0)))];
    case 'space':
    case 'def':
      return [];
    default: {
      const text = (token.type === 'paragraph' ? inline(token.tokens) : span(token)).trim();
      return text ? wrap(text, width) : [];
    }
  }
}

function blocks(tokens: readonly Token[], width: number): string[] {
  return paragraphs(...tokens.map((token) => block(token as MarkedToken, width)));
}

/** Markdown as lines for a terminal. Only a command may be longer than `width`. Commands appear as they must be typed. */
export function renderMarkdown(markdown: string, width: number): string[] {
  return blocks(lex(markdown), width);
}
