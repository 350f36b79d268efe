import { readText } from '../text-file.ts';
import { UserError } from '../user-error.ts';
import { exerciseKinds, type Task } from './model.ts';

/** The error for a file of the course that breaks its format. */
export function malformed(path: string, problem: string): UserError {
  return new UserError(`${path}: ${problem}`, 'Mend that file; docs/writing-exercises.md describes its format.');
}

/** Splits a Markdown page into its first heading and what follows. */
export function splitTitle(markdown: string, path: string): { title: string; body: string } {
  const heading = /^# +(.+)$/m.exec(markdown);
  if (!heading?.[1]) throw malformed(path, 'it has no "# Title" heading.');
  return { title: heading[1].trim(), body: markdown.slice(heading.index + heading[0].length).trim() };
}

/** Front matter is flat `key: value` lines, so listing the course need not load a YAML parser. */
function parseFields(frontMatter: string): Map<string, string> {
  const lines = frontMatter.matchAll(/^(\w+):[ \t]*(.*?)[ \t]*(?: #.*)?$/gm);
  return new Map([...lines].map(([, key = '', value = '']) => [key, value.replace(/["'[\]]/g, '')]));
}

/** Reads an exercise's README.md. */
export function readTask(path: string): Task {
  const [, frontMatter, page = ''] = /^\s*---[ \t]*\n(.*?)\n---[ \t]*\n(.*)$/s.exec(readText(path)) ?? [];
  if (frontMatter === undefined) throw malformed(path, 'it does not begin with front matter between "---" lines.');
  const fields = parseFields(frontMatter);

  const number = (key: string): number => {
    const value = fields.get(key) ?? '';
    if (!/^\d+(\.\d+)?$/.test(value)) throw malformed(path, `"${key}" must be a number.`);
    return Number(value);
  };
  const kind = exerciseKinds.find((known) => known === fields.get('kind'));
  if (!kind) throw malformed(path, `"kind" must be one of ${exerciseKinds.join(', ')}.`);
  const [mainFile, ...otherFiles] = (fields.get('edit') ?? '').split(/\s*,\s*/).filter(Boolean);
  if (!mainFile) throw malformed(path, `"edit" must list the learner's files, separated by commas.`);

  const { title, body } = splitTitle(page, path);
  return { title, kind, order: number('order'), points: number('points'), edit: [mainFile, ...otherFiles], task: body };
}
