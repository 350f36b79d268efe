import { expect } from 'vitest';
import { check } from 'wcf-workshop/testing';
import { names } from './names.ts';
import { say } from './words.ts';

check('say answers with Hello and the name', 2, () => {
  expect(names.map(say)).toEqual(['Hello Ada', 'Hello Alan']);
});
