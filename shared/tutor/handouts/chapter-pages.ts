import { type Chapter, type Question, readQuiz, type Sample, sampleFiles } from '../catalog/index.ts';
import { html, type Markup } from '../markup.ts';
import { readText } from '../text-file.ts';
import { contentListing, listing } from './code.ts';
import { anchorOf, type Edition, hrefBetween, pages } from './edition.ts';
import { documentOf, type Page, siteTitle, teachingFile } from './layout.ts';
import type { Links, Place } from './links.ts';
import { prose, render, sectionsOf, titled } from './prose.ts';

/** A Markdown page without its title, which the layout shows. */
export function untitled(markdown: string, place: Place): Markup {
  return html`${sectionsOf(markdown).map(({ heading, tokens }) => [
    heading && html`<h2 id="${anchorOf(heading)}">${titled(heading)}</h2>`,
    render(tokens, place),
  ])}`;
}

export function lessonPage(chapter: Chapter, links: Links): Page {
  const path = pages.lesson(chapter);
  const body = untitled(chapter.lesson, links.place(path, chapter.dir));
  return { path, chapter, title: chapter.title, kicker: `Chapter ${chapter.number} · Lesson`, body };
}

export function teachingPage(chapter: Chapter, links: Links): Page {
  const path = pages.teaching(chapter);
  const body = untitled(readText(teachingFile(chapter)), links.place(path, chapter.dir));
  return { path, chapter, title: chapter.title, kicker: `Chapter ${chapter.number} · Teaching notes`, body };
}

/** The lesson's sections. The page's script cuts them into slides, as only a browser knows how much fits on one. */
export function slideDeck(chapter: Chapter, links: Links): string {
  const path = pages.slides(chapter);
  const place = links.place(path, chapter.dir);
  const slides = sectionsOf(chapter.lesson).map(
    ({ heading, tokens }) => html`<section class="slide"${heading && html` id="${anchorOf(heading)}"`}>
      <h2>${titled(heading ?? chapter.title)}</h2><div class="content">${render(tokens, place)}</div>
    </section>`,
  );
  return documentOf(
    path,
    `Slides: ${chapter.title} · ${siteTitle}`,
    ['text.css', 'slides.css', 'slides.js'],
    html`<main class="deck">
        <section class="slide cover">
          <p class="kicker">${siteTitle} · Chapter ${chapter.number}</p><h1>${titled(chapter.title)}</h1>
          <p class="keys">Arrow keys, space or a swipe turn the slides. F fills the screen.</p>
        </section>
        ${slides}
      </main>
      <nav class="controls" aria-label="Slides">
        <a href="${hrefBetween(path, pages.lesson(chapter))}">Lesson</a>
        <button type="button" id="back" aria-label="Previous slide">‹</button>
        <output></output>
        <button type="button" id="forward" aria-label="Next slide">›</button>
      </nav>`,
  );
}

function questionItem({ question, options }: Question, withAnswers: boolean, place: Place): Markup {
  const choices = options.map(({ text, correct, why }) => {
    if (!withAnswers) return html`<li>${prose(text, place)}</li>`;
    const verdict = correct ? '**Correct.** ' : '';
    return html`<li${correct && html` class="correct"`}>
      ${prose(text, place)}<div class="why">${prose(verdict + why, place)}</div>
    </li>`;
  });
  return html`<li class="question">${prose(question, place)}<ol class="options">${choices}</ol></li>`;
}

export function quizPage(chapter: Chapter, { isInstructors }: Edition, links: Links): Page {
  const path = pages.quiz(chapter);
  const place = links.place(path, chapter.dir);
  const body = html`<p>Each question has one right answer. <code>wcf quiz ${chapter.id}</code> marks yours, and explains it.</p>
    <ol class="quiz">${readQuiz(chapter).map((each) => questionItem(each, isInstructors, place))}</ol>`;
  return { path, chapter, title: chapter.title, kicker: `Chapter ${chapter.number} · Quiz`, body };
}

/** The order in which the lessons introduce a sample's files. Any others follow. */
const firstFiles = ['contract.ts', 'service.ts', 'host.ts', 'client.ts'];

export function samplePage(sample: Sample, { chapters }: Edition): Page {
  const rank = (file: string): number => (firstFiles.includes(file) ? firstFiles.indexOf(file) : firstFiles.length);
  const files = [...sampleFiles(sample)].sort(([a], [b]) => rank(a) - rank(b));
  const contents = files.map(([file]) => html`<li><a href="#${encodeURIComponent(file)}">${file}</a></li>`);
  return {
    path: pages.sample(sample),
    chapter: chapters.find((chapter) => chapter === sample.chapter),
    title: sample.id,
    kicker: 'Sample',
    body: html`<p>Run it and see its messages, or take a copy to change:</p>
      ${listing(`wcf run ${sample.id} --trace\nwcf play ${sample.id}`, 'sh')}
      <ul class="pills">${contents}</ul>${files.map(([file, content]) => contentListing(file, content))}`,
  };
}
