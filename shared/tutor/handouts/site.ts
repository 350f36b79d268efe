import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Chapter, hasQuiz } from '../catalog/index.ts';
import { builtPath, packageRoot } from '../installation.ts';
import { lessonPage, quizPage, samplePage, slideDeck, teachingPage } from './chapter-pages.ts';
import { type Edition, pages, showsSolution } from './edition.ts';
import { solutionPage, taskPage } from './exercise-pages.ts';
import { homePage } from './home-page.ts';
import { layOut, type Page, showsTeaching } from './layout.ts';
import { Links } from './links.ts';
import { referencePage } from './reference-page.ts';

/** Each file's content, by its path in the site. */
export type Site = Map<string, string | Uint8Array>;

function assets(): Site {
  const styles = join(packageRoot, 'shared', 'tutor', 'handouts', 'styles');
  const site: Site = new Map();
  for (const name of ['text.css', 'page.css', 'slides.css'])
    site.set(`assets/${name}`, readFileSync(join(styles, name)));
  return site.set('assets/slides.js', readFileSync(builtPath('tutor/handouts/browser/slides.browser.ts')));
}

function pagesOf(chapter: Chapter, edition: Edition, links: Links): Page[] {
  const { exercises } = chapter;
  return [
    lessonPage(chapter, links),
    ...exercises.map((exercise) => taskPage(exercise, edition, links)),
    ...exercises.filter((each) => showsSolution(edition, each)).map((exercise) => solutionPage(exercise, links)),
    ...(hasQuiz(chapter) ? [quizPage(chapter, edition, links)] : []),
    ...(showsTeaching(edition, chapter) ? [teachingPage(chapter, links)] : []),
  ];
}

/** Makes the whole site in memory, so that a fault in the course is found before any file is written. */
export function buildSite(edition: Edition): Site {
  const site = assets();
  const links = new Links(edition);
  const add = (page: Page): Site => site.set(page.path, layOut(edition, links, page));
  add(homePage(edition, links));
  for (const chapter of edition.chapters) {
    pagesOf(chapter, edition, links).forEach(add);
    site.set(pages.slides(chapter), slideDeck(chapter, links));
  }
  for (const sample of links.samples) add(samplePage(sample, edition));
  // A reference may link to further ones, which this loop then reaches too.
  for (const reference of links.references.values()) {
    if (reference.type === 'image') site.set(reference.page, readFileSync(reference.path));
    else add(referencePage(reference, links));
  }
  return site;
}
