import { finishedScreen, welcomeScreen } from './bookends.ts';
import { exerciseScreen, pathLine, verdictInBrief } from './exercise.ts';
import { type Content, frame, type Screen, textWidth } from './frame.ts';
import { harmless } from './layout.ts';
import { listScreen } from './list.ts';
import { renderMarkdown } from './markdown.ts';
import { quizScreen } from './quiz.ts';
import type { Page, State } from './state.ts';

let rendered = { markdown: '', width: 0, lines: [''] };

/** Scrolling draws the same lesson again and again, so the last one is remembered. */
function linesOf(markdown: string, width: number): string[] {
  if (rendered.markdown !== markdown || rendered.width !== width) {
    rendered = { markdown, width, lines: ['', ...renderMarkdown(markdown, width)] };
  }
  return rendered.lines;
}

function pageScreen({ place, size }: State, { type, title, text }: Page): Content {
  const body = type === 'diff' || type === 'output' ? harmless(text).split('\n') : linesOf(text, textWidth(size));
  if (place.type !== 'exercise' || type === 'help' || type === 'lesson')
    return { title, body, nextStep: 'Press Esc to go back.' };
  const nextStep = `${verdictInBrief(place)} Press Esc for the verdict${type === 'hints' ? ', or h for more help' : ''}.`;
  return { title, body, path: pathLine(place), nextStep };
}

function contentOf(state: State): Content {
  const { place, overlay } = state;
  if (overlay) return overlay.type === 'list' ? listScreen(state, overlay.cursor) : pageScreen(state, overlay);
  switch (place.type) {
    case 'welcome':
      return welcomeScreen(state, place.workspace);
    case 'lesson':
      return {
        title: 'Lesson',
        body: linesOf(place.chapter.lesson, textWidth(state.size)),
        nextStepAbove: 'Press space for the next page, or scroll with ↑ and ↓.',
        nextStep: `That is the whole lesson. Press Enter to ${state.isSingleStep ? 'leave' : 'start the exercises'}.`,
      };
    case 'exercise':
      return exerciseScreen(state, place);
    case 'quiz':
      return quizScreen(state, place);
    case 'finished':
      return finishedScreen(state);
  }
}

/** What the terminal shows in a state. It depends on nothing else, and changes nothing. */
export function screenOf(state: State): Screen {
  return frame(state, contentOf(state));
}
