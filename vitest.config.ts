import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { learnersCopy } from './shared/tutor/checker/vitest-plugin.ts';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const alias = [
  { find: /^wcf-workshop$/, replacement: source('shared/runtime/index.ts') },
  { find: /^wcf-workshop\/testing$/, replacement: source('shared/testing/index.ts') },
  { find: /^wcf-workshop\/site$/, replacement: source('shared/tools/site/index.ts') },
  { find: /^wcf-workshop\/tools$/, replacement: source('shared/tools/index.ts') },
];

/** Floods, worst cases, lossy networks and killed processes. They are slow, so `npm test` leaves them to a suite of their own. */
const stressFiles = [
  'test/runtime/limits/{capped,floods}.test.ts',
  'test/runtime/reliable/lossy-network.test.ts',
  'test/fuzz/{growth,worst-cases}.test.ts',
  'test/tutor/accidents.test.ts',
  'test/tutor/checker/misbehaviour.test.ts',
];

const under = (...folders: string[]): string[] => folders.map((folder) => `test/${folder}/**/*.test.ts`);

/** A project that runs the given test files, but not the checks of a fixture course. */
function suite(name: string, include: string[], timeout: number, isolate = true) {
  return {
    resolve: { alias },
    esbuild: { target: 'node20' },
    test: {
      name,
      isolate,
      include,
      exclude: ['**/node_modules/**', '**/check.test.ts', ...(name === 'stress' ? [] : stressFiles)],
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
}

/** The learner's own work, for `npx vitest run exercises/<chapter>/<id>`. `npm test` leaves it out. */
const exercises = {
  plugins: [learnersCopy()],
  resolve: { alias },
  // Given as text, the options keep a workspace's own tsconfig.json from being read.
  esbuild: { target: 'node20', tsconfigRaw: '{}' },
  test: {
    name: 'exercises',
    dir: process.env.WCF_COURSE,
    include: ['exercises/*/*/check.test.ts'],
    testTimeout: 15_000,
  },
};

/** The proof of the course takes as long as all the rest. Started first, it fills the time that the others spend waiting. */
class CourseFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('/course/course.test.ts') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // By default one core is left idle, which on a small machine is half of them.
    maxWorkers: '100%',
    sequence: { sequencer: CourseFirst },
    projects: [
      // The runtime's tests patch nothing for good, so they can share a process and load the runtime once.
      suite('runtime', under('runtime'), 120_000, false),
      suite('unit', under('testing', 'tools', 'tutor', 'cli', 'course', 'project', 'fuzz'), 120_000),
      suite('stress', stressFiles, 120_000),
      suite('interop', under('interop'), 300_000),
      suite('browser', under('browser'), 120_000),
      suite('package', under('package'), 600_000),
      exercises,
    ],
  },
});
