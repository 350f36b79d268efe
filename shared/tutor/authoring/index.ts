/** A course of one's own. docs/teaching.md describes the commands. */
export { addExercise } from './new-exercise.ts';
export { copyCourse } from './own-course.ts';
export { buildStudentPackage } from './student-package.ts';
