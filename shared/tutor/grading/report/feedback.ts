import { html, type Markup } from '../../markup.ts';
import {
  type CheckGrade,
  type ExerciseGrade,
  type Gradebook,
  type Outcome,
  percent,
  type SubmissionGrade,
} from '../model.ts';
import { flagFor, isAttempt, outcomeWords } from '../statistics.ts';
import { bar } from './bar.ts';

const signs = { passed: '✓', failed: '✗', stopped: '!', untouched: '○', missing: '–' };

/** An outcome as a sign and a colour. */
export function mark(outcome: Outcome, title: string = outcomeWords[outcome]): Markup {
  return html`<span class="mark ${outcome}" title="${title}">${signs[outcome]}</span>`;
}

function checkItem({ name, passed, points, message, private: isPrivate }: CheckGrade): Markup {
  return html`<li>${mark(passed ? 'passed' : 'failed')} ${name}
    ${points > 0 && html`<span class="soft">(${passed ? points : 0}/${points})</span>`}
    ${isPrivate && html`<span class="tag missing">private</span>`}
    ${message && html`<pre>${message}</pre>`}</li>`;
}

function exerciseBlock(grade: ExerciseGrade, title: string | undefined, flag: string | undefined): Markup {
  const { id, outcome, score, maxScore, checks, reason, notes } = grade;
  return html`<div class="exercise">
    <h4>${mark(outcome)} <span>${title} <span class="soft">${id}</span></span>
      ${flag && html`<span class="tag flag">${flag}</span>`}<span class="figure">${score} / ${maxScore}</span></h4>
    ${outcome === 'stopped' && html`<pre>${reason}</pre>`}
    ${outcome === 'failed' && html`<ul>${checks.map(checkItem)}</ul>`}
    ${notes.map((note) => html`<p class="soft">${note}</p>`)}</div>`;
}

function listOf(label: string, outcome: Outcome, { exercises }: SubmissionGrade): Markup | false {
  const ids = exercises.filter((grade) => grade.outcome === outcome).map(({ id }) => id);
  return (
    ids.length > 0 &&
    html`<p class="exercise">${mark(outcome)} ${label}: <span class="soft">${ids.join(', ')}</span></p>`
  );
}

/** One student's card. Its id comes from the position, as a name could be anything. */
export function feedbackCard(book: Gradebook, submission: SubmissionGrade, position: number): Markup {
  const { name, source, score, maxScore, problem, notes, exercises } = submission;
  const blocks = exercises.map(
    (grade, index) =>
      isAttempt(grade) && exerciseBlock(grade, book.exercises[index]?.title, flagFor(book, name, grade.id)),
  );
  const body = problem
    ? html`<p class="notice stopped">${problem}</p>`
    : [blocks, listOf('Not attempted', 'untouched', submission), listOf('Missing', 'missing', submission)];
  return html`<article class="card student" id="student-${position}">
    <header><h3><bdi>${name}</bdi></h3>
      <span class="figure"><b>${score} / ${maxScore}</b>${bar(percent(submission))}</span></header>
    <p class="soft">${source}</p>
    ${notes.map((note) => html`<p class="notice failed">${note}</p>`)}
    ${body}</article>`;
}
