import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readContent } from '../tutor/child/read-files.ts';
import { type Program, programOf } from '../tutor/running/index.ts';
import { UserError } from '../tutor/user-error.ts';
import type { Context } from './context.ts';

const constructorWithNeeds = /\bconstructor\(\s*\w+\s*:[^=)]*[,)]/;

/**
 * What `wcf serve NAME --config FILE` hosts: a program with FILE as its App.config, or the path of a service module.
 * A class that only its application can construct is hosted by the sample's twin, NAME-config.
 */
export function configured(context: Context, program: Program, file: string): Program | string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`There is no file ${file}.`, 'Give --config the path of an App.config.');
  }
  if (program.files.has('App.config')) {
    return { ...program, files: new Map(program.files).set('App.config', readContent(file)) };
  }
  const module = join(program.dir, 'service.ts');
  if (existsSync(module) && !constructorWithNeeds.test(String(program.files.get('service.ts')))) return module;
  const twin = context.course.samples.find(({ id }) => id === `${program.id}-config`);
  if (twin) return configured(context, programOf(twin, context.workspace), file);
  throw new UserError(
    `Only the host.ts of ${program.id} can make its service, and it reads no App.config.`,
    'Leave --config out, or have host.ts pass { config } to its ServiceHost.',
  );
}
