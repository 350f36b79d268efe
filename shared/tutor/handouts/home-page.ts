import { counted } from '../../runtime/wording.ts';
import type { Chapter } from '../catalog/index.ts';
import { html, type Markup } from '../markup.ts';
import { listing } from './code.ts';
import { type Edition, pages } from './edition.ts';
import { chapterStops, items, type Page, siteTitle, taskStops } from './layout.ts';
import type { Links } from './links.ts';
import { prose, titled } from './prose.ts';

const forInstructors = `This edition holds the solutions, the quizzes' answers and the teaching notes, so keep it from your
students. [The instructor's guide](docs/teaching.md) has the plans for a term and for two days.`;

const commands = `These pages write the tutor's command as \`wcf\`. If it is not on your PATH, type \`npm start -s --\` in its
place, in your workspace or your clone of the course. [The command line](docs/command-line.md) has the rest.`;

function card(edition: Edition, chapter: Chapter): Markup {
  return html`<section class="card">
    <h2><span class="number">${chapter.number}</span> ${titled(chapter.title)}</h2>
    <ul class="pills">${items(pages.home, chapterStops(edition, chapter))}</ul>
    <ol>${items(pages.home, taskStops(chapter))}</ol>
  </section>`;
}

export function homePage(edition: Edition, links: Links): Page {
  const { course, chapters, isInstructors } = edition;
  const place = links.place(pages.home, course.root);
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  const samples = links.samples.map((sample) => [pages.sample(sample), sample.id] as const);
  return {
    path: pages.home,
    title: siteTitle,
    kicker: `${counted(chapters.length, 'chapter')} · ${counted(exercises.length, 'exercise')}`,
    body: html`<p class="lead">Service programming the WCF way, in TypeScript. Read a lesson here, then do its exercises
        in the tutor, which checks your code at every save.</p>
      ${listing('wcf', 'sh')}${prose(commands, place)}
      ${isInstructors && html`<blockquote>${prose(forInstructors, place)}</blockquote>`}
      <div class="cards">${chapters.map((chapter) => card(edition, chapter))}</div>
      ${samples.length > 0 && html`<h2>Samples</h2><ul class="pills">${items(pages.home, samples)}</ul>`}`,
  };
}
