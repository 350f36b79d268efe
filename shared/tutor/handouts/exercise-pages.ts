import { basename } from 'node:path';
import { counted } from '../../runtime/wording.ts';
import {
  type Exercise,
  givenFiles,
  type Mistake,
  readHints,
  readMistakes,
  readWhy,
  solutionFiles,
  starterFiles,
} from '../catalog/index.ts';
import { html, type Markup } from '../markup.ts';
import { fileListing, listing } from './code.ts';
import { type Edition, hrefBetween, pages, showsSolution } from './edition.ts';
import type { Page } from './layout.ts';
import type { Links } from './links.ts';
import { prose, titled } from './prose.ts';

function kickerOf(exercise: Exercise, kind: string): string {
  const { chapter, points } = exercise;
  return `Exercise ${chapter.number}.${chapter.exercises.indexOf(exercise) + 1} · ${kind} · ${counted(points, 'point')}`;
}

/** A heading and its content, or nothing when there is no content. */
function part(heading: string, content: readonly Markup[]): Markup | false {
  return content.length > 0 && html`<h2>${heading}</h2>${content}`;
}

export function taskPage(exercise: Exercise, edition: Edition, links: Links): Page {
  const { id, dir, chapter, title, edit } = exercise;
  const path = pages.task(exercise);
  const shown = (file: string): Markup => fileListing(dir, file);
  const starters = starterFiles(exercise);
  const solution = hrefBetween(path, pages.solution(exercise));
  const body = html`${prose(exercise.task, links.place(path, dir))}
    <h2>In the tutor</h2>
    <p>The first command makes your copy, and says where it is. The others check it, and give a hint.</p>
    ${listing(`wcf task ${id}\nwcf check ${id}\nwcf hint ${id}`, 'sh')}
    ${showsSolution(edition, exercise) && html`<ul class="pills"><li><a href="${solution}">Solution, hints and checks</a></li></ul>`}
    ${part('Files that you edit', edit.filter((file) => starters.includes(file)).map(shown))}
    ${part('Files that are given', givenFiles(exercise).map(shown))}`;
  return { path, chapter, title, kicker: kickerOf(exercise, exercise.kind), body };
}

function mistakeItem({ name, fails, edits }: Mistake): Markup {
  const marked = (sign: string, text: string): string[] =>
    text
      ? text
          .trimEnd()
          .split('\n')
          .map((line) => `${sign} ${line}`)
      : [];
  const changes = edits.map(({ file, find, replace }) =>
    listing([...marked('-', find), ...marked('+', replace)].join('\n'), 'diff', { caption: file }),
  );
  return html`<h3>${titled(name)}</h3><p>It fails the check <em>${fails}</em>.</p>${changes}`;
}

export function solutionPage(exercise: Exercise, links: Links): Page {
  const { dir, solutionDir, chapter, title, checkFile } = exercise;
  const path = pages.solution(exercise);
  const place = links.place(path, dir);
  const hints = readHints(exercise).map((hint) => html`<h3>${titled(hint.title)}</h3>${prose(hint.text, place)}`);
  const body = html`<ul class="pills"><li><a href="${hrefBetween(path, pages.task(exercise))}">The task</a></li></ul>
    ${prose(readWhy(exercise) ?? '', links.place(path, solutionDir))}
    ${solutionFiles(exercise).map((file) => fileListing(solutionDir, file))}
    ${part('Known mistakes', readMistakes(exercise).map(mistakeItem))}
    ${part('Hints', hints)}
    ${part('Checks', [fileListing(dir, basename(checkFile))])}`;
  return { path, chapter, title, kicker: kickerOf(exercise, 'solution'), body };
}
