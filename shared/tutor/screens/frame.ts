// What every screen shares: a header, a body that scrolls, and a footer that ends with the next step and the keys.
import chalk from 'chalk';
import { keysFor } from './keys.ts';
import { breakLine, clip, glue, spread, widthOf, wrap, wrapMessage } from './layout.ts';
import { progressBar } from './outline.ts';
import type { Size, State } from './state.ts';

/** What one screen puts in the frame. */
export interface Content {
  readonly title: string;
  /** Stands at the right of the title. */
  readonly facts?: string;
  /** Stays above the body while that scrolls. */
  readonly pinned?: readonly string[];
  readonly body: readonly string[];
  /** A line of the body to keep in sight, in place of scrolling. */
  readonly focus?: number;
  /** The file to edit. */
  readonly path?: string;
  readonly nextStep: string;
  /** Replaces `nextStep` until the end of the body is in sight. */
  readonly nextStepAbove?: string;
}

export interface Screen {
  readonly lines: readonly string[];
  /** How many lines of the body are in sight, and how far it can scroll. */
  readonly pageSize: number;
  readonly maxScroll: number;
}

/** The columns that text may use: all but a margin, and no more than is pleasant to read. */
export function textWidth({ columns }: Size): number {
  return Math.max(Math.min(columns - 2, 118), 4);
}

/** A horizontal line with a label near each end. */
export function rule(left: string, right: string, width: number): string {
  const end = right && widthOf(right) + 20 < width ? ` ${right} ${chalk.dim('──')}` : '';
  const start = left ? `${chalk.dim('──')} ${clip(left, width - widthOf(end) - 5)} ` : '';
  return start + chalk.dim('─'.repeat(Math.max(width - widthOf(start + end), 0))) + end;
}

function header({ course, progress, place }: State, width: number): string {
  const where = 'chapter' in place ? `${place.chapter.number}. ${place.chapter.title}` : 'The WCF workshop';
  return spread(chalk.cyan.bold(where), progressBar(course, progress, width < 60 ? 5 : 18), width);
}

function keyLines(state: State, width: number, isCramped: boolean): string[] {
  const dismiss = { key: 'esc', label: 'cancel' };
  const keys = state.prompt ? [...state.prompt.choices, dismiss] : keysFor(state);
  const format = (shown: typeof keys): string[] => {
    const labels = shown.map(({ key, label }) => `${chalk.cyan.bold(key)} ${label}`.replaceAll(' ', glue));
    return wrap(labels.join(`${glue} `), width);
  };
  const lines = format(keys);
  return state.prompt || lines.length <= (isCramped ? 1 : 2) ? lines : format(keys.slice(-2));
}

function footer(state: State, content: Content, nextStep: string, isCramped: boolean): string[] {
  const width = textWidth(state.size);
  const remark = state.prompt?.text ?? state.notice;
  const step = remark ? `${chalk.yellow.bold(state.prompt ? '?' : '!')} ${chalk.bold(remark)}` : nextStep;
  // A path is of no use cut short, so it may take the whole width of the terminal, and more than one line.
  const path = content.path ? wrap(content.path, Math.max(state.size.columns - 2, 4)) : [];
  return [
    ...path,
    ...(isCramped && !remark ? [clip(step, width)] : wrapMessage(step, width)),
    ...keyLines(state, width, isCramped),
  ];
}

/** The rows that are left for the pinned lines and the body. */
export function roomFor(state: State, content: Content): number {
  return state.size.rows - 3 - footer(state, content, content.nextStep, false).length;
}

/** Says that there is more: in lines for a short body, and as the share read so far for a long one. */
function scrollMarks(above: number, shown: number, below: number): string {
  const total = above + shown + below;
  if (total > shown * 4)
    return `${Math.floor(((above + shown) / total) * 100)}%${below > 0 ? chalk.bold('  ↓ more') : ''}`;
  return [above > 0 && `↑ ${above} above`, below > 0 && chalk.bold(`↓ ${below} more`)].filter(Boolean).join('  ');
}

/** Lays content out in exactly the terminal's size. When rows are few, the header goes first and the footer last. */
export function frame(state: State, content: Content): Screen {
  const { rows, columns } = state.size;
  const width = textWidth(state.size);
  const { pinned = [], focus } = content;
  const isCramped = roomFor(state, content) < 5;
  const title = rule(chalk.bold(content.title), chalk.dim(content.facts ?? ''), width);
  const top = isCramped ? [title] : [header(state, width), title, ...pinned];
  const body = content.body.flatMap((line) => breakLine(line, Math.max(columns - 1, 4)));

  const layOut = (nextStep: string): Screen & { isAtEnd: boolean } => {
    const bottom = footer(state, content, nextStep, isCramped);
    const pageSize = Math.max(rows - top.length - 1 - bottom.length, 1);
    const maxScroll = Math.max(body.length - pageSize, 0);
    const wanted = focus === undefined ? state.scroll : focus - Math.floor(pageSize / 2);
    const scroll = Math.max(Math.min(wanted, maxScroll), 0);
    const shown = Array.from({ length: pageSize }, (_, index) => body[scroll + index] ?? '');
    const all = [...top, ...shown, rule('', scrollMarks(scroll, pageSize, maxScroll - scroll), width), ...bottom];
    const lines = all.slice(-rows).map((line) => line && clip(` ${line}`, columns));
    return { lines, pageSize, maxScroll, isAtEnd: scroll === maxScroll };
  };
  const screen = layOut(content.nextStep);
  return screen.isAtEnd || !content.nextStepAbove ? screen : layOut(content.nextStepAbove);
}
