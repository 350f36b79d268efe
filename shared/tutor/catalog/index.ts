/** The catalog: what the course's folders hold. docs/writing-exercises.md describes the files. */
export { loadCourse } from './course.ts';
export {
  givenFiles,
  type Hint,
  hasSolution,
  readHints,
  readWhy,
  solutionFiles,
  starterFiles,
} from './exercise-files.ts';
export { type Mistake, readMistakes } from './mistakes.ts';
export { type Chapter, type Course, type Exercise, exerciseKinds, type Sample } from './model.ts';
export { nearestName, resolveName, selectExercises } from './names.ts';
export { hasQuiz, type Question, type QuizOption, readQuiz } from './quiz.ts';
export { sampleFiles } from './sample-files.ts';
