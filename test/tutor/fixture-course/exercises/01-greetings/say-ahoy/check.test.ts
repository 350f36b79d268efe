import { expect } from 'vitest';
import { check } from 'wcf-workshop/testing';
import { names } from './names.ts';
import { say } from './words.ts';

check('say answers with Ahoy and the name', 2, () => {
  expect(names.map(say)).toEqual(['Ahoy Ada', 'Ahoy Alan']);
});
