import { expect, test } from 'vitest';
import { chosenExercises } from '../../shared/cli/assignment.ts';
import { loadCourse } from '../../shared/tutor/catalog/index.ts';
import { fixtureCourse } from '../tutor/fixture.ts';

const course = loadCourse(fixtureCourse);
const chosen = (options) => chosenExercises({ course }, options).map(({ id }) => id);

test('the chapters to grade may be a range, as those of the handouts may', () => {
  expect(chosen({ chapter: ['1-2'] }).sort()).toEqual(['say-ahoy', 'say-goodbye', 'say-hello']);
  expect(chosen({ chapter: ['2-2'] })).toEqual(['say-goodbye']);
});

test('named exercises count alone, or beside named chapters', () => {
  expect(chosen({ exercise: ['say-hello'] })).toEqual(['say-hello']);
  expect(chosen({ chapter: ['2'], exercise: ['say-hello'] })).toEqual(['say-hello', 'say-goodbye']);
});
