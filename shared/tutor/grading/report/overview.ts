import type { Exercise } from '../../catalog/index.ts';
import { html, type Markup } from '../../markup.ts';
import { total } from '../../points.ts';
import { type Gradebook, type Match, type Outcome, percent, type SubmissionGrade } from '../model.ts';
import { averages, chaptersOf, concernsOf, failedChecks, gradesFor, isAttempt, outcomeWords } from '../statistics.ts';
import { bar } from './bar.ts';
import { mark } from './feedback.ts';

const shownFailures = 15;

/** The columns from `firstFigure` up to `afterFigures` hold figures. */
function table(
  header: readonly string[],
  rows: readonly Markup[],
  firstFigure: number,
  afterFigures = header.length,
): Markup {
  const cells = header.map(
    (title, at) => html`<th class="${at >= firstFigure && at < afterFigures && 'figure'}">${title}</th>`,
  );
  return html`<div class="card"><table><thead><tr>${cells}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function link({ submissions }: Gradebook, name: string): Markup {
  return html`<a href="#student-${submissions.findIndex((each) => each.name === name)}"><bdi>${name}</bdi></a>`;
}

function histogram({ submissions }: Gradebook): Markup {
  const tenths = submissions.map((each) => Math.min(Math.floor(percent(each) / 10), 9));
  const counts = Array.from({ length: 10 }, (_, tenth) => tenths.filter((each) => each === tenth).length);
  const columns = counts.map(
    (
      count,
      tenth,
    ) => html`<div><b>${count || ''}</b><i style="height:${Math.round((70 * count) / Math.max(...counts))}px"></i>
      <span class="soft">${tenth * 10}%+</span></div>`,
  );
  return html`<div class="card spread" role="group" aria-label="Submissions by score">${columns}</div>`;
}

export function summary(book: Gradebook): Markup {
  const { mean, median } = averages(book);
  const figures = {
    Submissions: book.submissions.length,
    Mean: `${mean}%`,
    Median: `${median}%`,
    'Full marks': book.submissions.filter(({ score, maxScore }) => score === maxScore).length,
    'Need a look': book.submissions.filter((each) => concernsOf(each).length > 0).length,
    Flagged: new Set(book.matches.flatMap(({ names }) => names)).size,
  };
  const tiles = Object.entries(figures).map(
    ([label, figure]) => html`<div class="card"><b>${figure}</b><span class="soft">${label}</span></div>`,
  );
  return html`<div class="tiles">${tiles}</div>${histogram(book)}`;
}

function strip(book: Gradebook, { exercises, problem }: SubmissionGrade): Markup {
  if (problem) return html`<span class="tag stopped">nothing to grade</span>`;
  const groups = chaptersOf(book).map((chapter) => {
    const grades = exercises.filter((_, index) => book.exercises[index]?.chapter === chapter);
    return html`<span>${grades.map(({ id, outcome, score, maxScore }) => mark(outcome, `${id}: ${score}/${maxScore}`))}</span>`;
  });
  return html`<div class="strip">${groups}</div>`;
}

export function classTable(book: Gradebook): Markup {
  const rows = book.submissions.map(
    (each) => html`<tr><td class="name">${link(book, each.name)}</td>
      <td class="figure">${each.score} / ${each.maxScore}</td>
      <td class="figure">${percent(each).toFixed(1)}%${bar(percent(each))}</td><td>${strip(book, each)}</td></tr>`,
  );
  const legend = Object.entries(outcomeWords).map(([outcome, words]) => html`${mark(outcome as Outcome)} ${words} `);
  return html`${table(['Name', 'Score', 'Percent', 'Exercises'], rows, 1, 3)}<p class="legend soft">${legend}</p>`;
}

export function failureTable(book: Gradebook): Markup {
  const rows = failedChecks(book)
    .slice(0, shownFailures)
    .map(
      ({
        name,
        exercise,
        failures,
        attempts,
      }) => html`<tr><td class="name">${name}</td><td class="soft">${exercise.id}</td>
        <td class="figure">${failures} of ${attempts}${bar((100 * failures) / attempts, 'bad')}</td></tr>`,
    );
  return rows.length > 0
    ? table(['Check', 'Exercise', 'Attempts that failed it'], rows, 2)
    : html`<p>No attempt failed a check.</p>`;
}

export function exerciseTable(book: Gradebook): Markup {
  const row = (exercise: Exercise): Markup => {
    const grades = gradesFor(book, exercise);
    const mean = percent({
      score: total(grades.map(({ score }) => score)),
      maxScore: total(grades.map(({ maxScore }) => maxScore)),
    });
    return html`<tr><td class="name">${exercise.title} <span class="soft">${exercise.id}</span></td>
      <td class="figure">${exercise.chapter.number}</td><td class="figure">${grades.filter(isAttempt).length}</td>
      <td class="figure">${grades.filter(({ status }) => status === 'passed').length}</td>
      <td class="figure">${mean.toFixed(1)}%${bar(mean)}</td></tr>`;
  };
  return table(['Exercise', 'Chapter', 'Attempted', 'Passed', 'Mean'], book.exercises.map(row), 1);
}

export function flagTable(book: Gradebook): Markup {
  if (book.matches.length === 0) return html`<p>No answer is flagged.</p>`;
  const row = (match: Match): Markup => html`<tr><td>${match.exercise}</td>
    <td><span class="tag flag">${match.with === 'solution' ? 'the solution' : match.with}</span></td>
    <td class="name">${match.names.map((name, index) => [index > 0 && ', ', link(book, name)])}</td></tr>`;
  return html`<p class="soft">The same apart from white space. A flag changes no score and proves nothing: a short exercise
    may have only one natural answer.</p>${table(['Exercise', 'Identical to', 'Submissions'], book.matches.map(row), 3)}`;
}
