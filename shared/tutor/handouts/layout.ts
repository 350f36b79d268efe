// What surrounds a page's content: the document, the bar at the top, the chapter's menu, and the way on and back.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Chapter, hasQuiz } from '../catalog/index.ts';
import { html, type Markup } from '../markup.ts';
import { type Edition, hrefBetween, pages } from './edition.ts';
import type { Links } from './links.ts';
import { titled } from './prose.ts';

export const siteTitle = 'WCF workshop';

export interface Page {
  readonly path: string;
  readonly title: string;
  /** A line above the title that says what kind of page this is. */
  readonly kicker: string;
  readonly chapter?: Chapter;
  readonly body: Markup;
}

/** A page, and the words of a link to it. */
export type Stop = readonly [path: string, label: string];

export const teachingFile = ({ dir }: Chapter): string => join(dir, 'teaching.md');

export function showsTeaching({ isInstructors }: Edition, chapter: Chapter): boolean {
  return isInstructors && existsSync(teachingFile(chapter));
}

/** The pages that belong to a chapter as a whole. */
export function chapterStops(edition: Edition, chapter: Chapter): Stop[] {
  const stops: (Stop | false)[] = [
    [pages.lesson(chapter), 'Lesson'],
    [pages.slides(chapter), 'Slides'],
    hasQuiz(chapter) && [pages.quiz(chapter), 'Quiz'],
    showsTeaching(edition, chapter) && [pages.teaching(chapter), 'Teaching notes'],
  ];
  return stops.filter((stop) => stop !== false);
}

export function taskStops({ exercises }: Chapter): Stop[] {
  return exercises.map((exercise) => [pages.task(exercise), exercise.title]);
}

/** Links as the items of a list. */
export function items(from: string, stops: readonly Stop[]): Markup[] {
  return stops.map(
    ([path, label]) =>
      html`<li><a href="${hrefBetween(from, path)}"${path === from && html` aria-current="page"`}>${titled(label)}</a></li>`,
  );
}

/** A whole HTML document, with the named files of assets/. */
export function documentOf(path: string, title: string, assets: readonly string[], body: Markup): string {
  const tags = assets
    .map((name) => hrefBetween(path, `assets/${name}`))
    .map((url) =>
      url.endsWith('.css') ? html`<link rel="stylesheet" href="${url}">` : html`<script defer src="${url}"></script>`,
    );
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title.replaceAll('`', '')}</title>
      <link rel="icon" href="data:,">
      ${tags}
    </head>
    <body>${body}</body>
    </html>
  `.source;
}

function menu(edition: Edition, { samples }: Links, { path, chapter }: Page): Markup | undefined {
  if (!chapter) return undefined;
  const own = samples.filter(({ id }) => chapter.samples.some((each) => each.id === id));
  const sampleStops = own.map((sample): Stop => [pages.sample(sample), sample.id]);
  return html`<nav id="menu" aria-label="This chapter">
    <h2>${chapter.number}. ${titled(chapter.title)}</h2><ul>${items(path, chapterStops(edition, chapter))}</ul>
    ${chapter.exercises.length > 0 && html`<h3>Exercises</h3><ol>${items(path, taskStops(chapter))}</ol>`}
    ${own.length > 0 && html`<h3>Samples</h3><ul>${items(path, sampleStops)}</ul>`}
  </nav>`;
}

/** Links along the learner's road: each chapter's lesson, exercises and quiz. */
function neighbours({ chapters }: Edition, path: string): Markup | false {
  const road = chapters.flatMap((chapter): Stop[] => [
    [pages.lesson(chapter), `${chapter.number}. ${chapter.title}`],
    ...taskStops(chapter),
    ...(hasQuiz(chapter) ? [[pages.quiz(chapter), `Quiz ${chapter.number}`] as const] : []),
  ]);
  const index = road.findIndex(([each]) => each === path);
  const step = (stop: Stop | undefined, rel: string, word: string): Markup | undefined =>
    stop && html`<a rel="${rel}" href="${hrefBetween(path, stop[0])}"><small>${word}</small> ${titled(stop[1])}</a>`;
  return (
    index >= 0 &&
    html`<nav class="road" aria-label="Previous and next">
      ${step(road[index - 1], 'prev', 'Previous')}${step(road[index + 1], 'next', 'Next')}
    </nav>`
  );
}

export function layOut(edition: Edition, links: Links, page: Page): string {
  const { path, title, kicker, chapter, body } = page;
  return documentOf(
    path,
    path === pages.home ? title : `${title} · ${siteTitle}`,
    ['text.css', 'page.css'],
    html`<header class="bar">
        <a class="home" href="${hrefBetween(path, pages.home)}">${siteTitle}</a>
        ${edition.isInstructors && html`<strong class="edition">Instructor's edition</strong>`}
        ${chapter && html`<a class="to-menu" href="#menu">Menu</a>`}
      </header>
      <div class="columns">
        <main><p class="kicker">${kicker}</p><h1>${titled(title)}</h1>${body}${neighbours(edition, path)}</main>
        ${menu(edition, links, page)}
      </div>`,
  );
}
