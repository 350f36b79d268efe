import { countCorrect } from '../screens/quiz.ts';
import type { QuizPlace } from '../screens/state.ts';
import { recordQuiz } from '../steps.ts';
import type { Session } from './session.ts';

function answer(session: Session, quiz: QuizPlace, chosen: number): void {
  const place = { ...quiz, answers: [...quiz.answers, chosen] };
  session.set({ place, scroll: 0 });
  const { chapter, questions, answers } = place;
  if (answers.length === questions.length)
    recordQuiz(chapter, session.workspace, countCorrect(place), questions.length);
}

/** Handles a key that chooses an answer or moves to the next question, and says whether the key was one of those. */
export function handleQuizKey(session: Session, quiz: QuizPlace, key: string): boolean {
  const options = quiz.questions[quiz.index]?.options;
  if (!options) return false;
  if (quiz.index < quiz.answers.length) {
    if (key === 'enter') session.set({ place: { ...quiz, index: quiz.index + 1, cursor: 0 }, scroll: 0 });
    return key === 'enter';
  }
  const move = ['down', 'j'].includes(key) ? 1 : ['up', 'k'].includes(key) ? -1 : 0;
  const chosen = key === 'enter' ? quiz.cursor : Number(key) - 1;
  if (options[chosen]) answer(session, quiz, chosen);
  else if (move !== 0 && options[quiz.cursor + move]) session.set({ place: { ...quiz, cursor: quiz.cursor + move } });
  // An arrow also scrolls, so that the options of a long question come into sight.
  return options[chosen] !== undefined;
}
