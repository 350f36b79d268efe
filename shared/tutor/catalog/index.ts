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
export { fenceAttribute } from './fence.ts';
export { courseAround, courseFolder, courseFormat, isOwnCourse, locateCourse } from './location.ts';
export { type Mistake, readMistakes } from './mistakes.ts';
export type { Chapter, Course, Exercise, Sample } from './model.ts';
export { isSlug, nearestName, resolveName, selectExercises } from './names.ts';
export { hasQuiz, type Question, type QuizOption, readQuiz } from './quiz.ts';
export { sampleFiles, withLenders } from './sample-files.ts';
export { findExercise, samplesFor, samplesToRun, selectChapters } from './selection.ts';
