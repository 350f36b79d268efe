import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Chapter, type Course, type Exercise, readQuiz, type Sample } from '../catalog/index.ts';
import { listFolders } from '../folders.ts';
import { readTextIfPresent } from '../text-file.ts';
import { type Finding, when } from './finding.ts';

const teachingTopics = ['objective', 'timing', 'demo', 'misconception'];

export function quizFindings(chapter: Chapter): Finding[] {
  const file = join(chapter.dir, 'quiz.yaml');
  const questions = readQuiz(chapter);
  const { length } = questions;
  return [
    ...when(length < 4 || length > 6, file, `The quiz has ${length} questions.`, 'Write four to six.'),
    ...questions.flatMap(({ options }, index) => [
      ...when(options.length < 2, file, `Question ${index + 1} has one option.`, 'Add plausible wrong ones.'),
      ...when(
        options.some(({ why }) => !why.trim()),
        file,
        `Question ${index + 1} leaves an option unexplained.`,
        'Give every option a "why".',
      ),
    ]),
  ];
}

export function teachingFindings({ dir }: Chapter): Finding[] {
  const file = join(dir, 'teaching.md');
  const notes = readTextIfPresent(file)?.toLowerCase() ?? '';
  const missing = teachingTopics.filter((topic) => !notes.includes(topic));
  return when(
    missing.length > 0,
    file,
    notes ? `The teaching notes lack: ${missing.join(', ')}.` : 'There are no teaching notes.',
    'Write the sections Objectives, Timing, Live demo and Misconceptions.',
  );
}

export function layoutFindings(chapter: Chapter, { root }: Course): Finding[] {
  const folder = join(root, 'exercises', chapter.folderName);
  const hasSection = (title: string): boolean => chapter.lesson.includes(`\n## ${title}`);
  return [
    ...['In .NET', 'Remember'].flatMap((title) =>
      when(
        !hasSection(title),
        join(chapter.dir, 'README.md'),
        `"${chapter.title}" has no section "${title}".`,
        `Add "## ${title}" at the end of the lesson.`,
      ),
    ),
    ...listFolders(folder).flatMap((id) =>
      when(
        !existsSync(join(folder, id, 'README.md')),
        join(folder, id),
        'This folder has no README.md, so it is no exercise.',
        'Add the task, or remove the folder.',
      ),
    ),
  ];
}

/** Commands take the name of a chapter, a sample or an exercise alike, so no two may share one. */
export function nameFindings(item: Chapter | Exercise | Sample, course: Course): Finding[] {
  const rival = [...course.chapters, ...course.samples, ...course.exercises].find(
    (other) => other.id === item.id && other.dir !== item.dir,
  );
  return when(
    rival,
    item.dir,
    `A ${rival?.type} of the course is called ${item.id} too.`,
    'Rename one of the two folders.',
  );
}
