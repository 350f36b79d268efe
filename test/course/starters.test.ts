import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as runtime from 'wcf-workshop';
import { loadCourse } from '../../shared/tutor/catalog/index.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';

const { exercises } = loadCourse(packageRoot);
const read = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

function typeImports(source: string) {
  return [...source.matchAll(/import (type )?\{([^}]*)\} from '(.+)'/g)].flatMap(([, isAllTypes, names, from]) =>
    [...names.matchAll(/(type )?(\w+)/g)]
      .filter(([, isType]) => isAllTypes || isType)
      .map(([, , name]) => ({ name, from })),
  );
}

test('no file that a learner edits imports a value as only a type', () => {
  const traps = exercises.flatMap(({ id, dir, edit }) =>
    edit.flatMap((file) =>
      typeImports(read(join(dir, file)))
        .filter(({ name, from }) =>
          from === 'wcf-workshop'
            ? name in runtime
            : new RegExp(`export (const|class) ${name}\\b`).test(read(join(dir, from))),
        )
        .map(({ name }) => `${id}/${file}: ${name}`),
    ),
  );
  expect(traps).toEqual([]);
});

test('no check reads a clock', () => {
  const timed = exercises.filter(({ dir }) =>
    /performance\.now|Date\.now|hrtime/.test(read(join(dir, 'check.test.ts'))),
  );
  expect(timed.map(({ id }) => id)).toEqual([]);
});

test('no check sleeps to wait for something', () => {
  const sleeping = exercises.filter(({ dir }) =>
    /await (setTimeout|sleep|delay)\(|setTimeout\((resolve|done)/.test(read(join(dir, 'check.test.ts'))),
  );
  expect(sleeping.map(({ id }) => id)).toEqual([]);
});
