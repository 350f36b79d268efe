import { counted } from '../../../runtime/wording.ts';
import { html } from '../../markup.ts';
import type { Gradebook } from '../model.ts';
import { chaptersOf } from '../statistics.ts';
import { feedbackCard } from './feedback.ts';
import { classTable, exerciseTable, failureTable, flagTable, summary } from './overview.ts';
import { style } from './style.ts';

/** The report as one page that has no script and loads nothing. */
export function renderReport(book: Gradebook, date: Date = new Date()): string {
  const sections = [
    { id: 'class', title: 'Class overview', body: classTable(book) },
    { id: 'failures', title: 'Checks failed most often', body: failureTable(book) },
    { id: 'exercises', title: 'Exercises', body: exerciseTable(book) },
    { id: 'flags', title: 'Identical answers', body: flagTable(book) },
    { id: 'feedback', title: 'Feedback', body: book.submissions.map((each, at) => feedbackCard(book, each, at)) },
  ];
  const chapters = chaptersOf(book);
  const scope =
    chapters.length > 3 ? counted(chapters.length, 'chapter') : chapters.map(({ title }) => title).join(', ');
  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>Grade report</title>${style}</head>
    <body><header><h1>Grade report</h1>
    <p class="soft">${scope} · ${counted(book.exercises.length, 'exercise')} · graded ${date.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' })}</p>
    <nav>${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav></header>
    <main>${summary(book)}
    ${sections.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>${body}</section>`)}
    </main></body></html>
  `.source;
}
