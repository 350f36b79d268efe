// Spreads a section of the lesson over as many slides as it needs.
import { betweenParts, betweenWords, cutToFit } from './cut.ts';

function overflows(content: Element): boolean {
  return content.scrollHeight > content.clientHeight;
}

function fitsIn(content: Element, ...blocks: Element[]): boolean {
  content.append(...blocks);
  const fits = !overflows(content);
  for (const block of blocks) block.remove();
  return fits;
}

/** Whether a block only introduces the next, and so should not end a slide. */
function leadsIn(block: Element): boolean {
  return block.matches('h3, h4') || (block.matches('p') && /:\s*$/.test(block.textContent ?? ''));
}

/** The last resort, for what is too tall and cannot be cut. */
function shrink(block: HTMLElement, content: Element): void {
  content.append(block);
  for (let size = 95; size > 5 && overflows(content); size -= 5) block.style.fontSize = `${size}%`;
}

/** Moves blocks from the front of the queue onto a slide until it is full. It always takes something. */
function fill(content: Element, queue: Element[]): void {
  while (queue[0] && fitsIn(content, queue[0])) content.append(queue.shift() as Element);
  const [next] = queue;
  if (!next) return;
  const last = content.lastElementChild;
  const hasOnlyLeadIn = content.children.length === 1 && last !== null && leadsIn(last);
  if (last && !hasOnlyLeadIn) {
    if (leadsIn(last)) queue.unshift(content.removeChild(last));
    return;
  }
  const fits = (head: Element): boolean => fitsIn(content, head);
  const halves = cutToFit(next, betweenParts, fits) ?? cutToFit(next, betweenWords, fits);
  if (halves) {
    content.append(halves[0]);
    queue[0] = halves[1];
  } else if (!last) {
    shrink(queue.shift() as HTMLElement, content);
  }
}

function spread(section: Element, deck: Element, isCompact: boolean): Element[] {
  const queue = [...((section.querySelector('.content')?.cloneNode(true) as Element | undefined)?.children ?? [])];
  const slides: Element[] = [];
  do {
    const slide = deck.appendChild(section.cloneNode(true) as Element);
    const content = slide.querySelector('.content');
    slide.classList.toggle('compact', isCompact);
    if (slides.length > 0) {
      slide.removeAttribute('id');
      slide.classList.add('continued');
    }
    content?.replaceChildren();
    if (content) fill(content, queue);
    slides.push(slide);
  } while (queue.length > 0);
  return slides;
}

/**
 * Adds the slides of one section to the deck, which must be laid out at its full size, and returns them.
 * Slightly smaller text is used where it saves a slide, which would have held only a few lines.
 */
export function paginate(section: Element, deck: Element): Element[] {
  const [roomy, compact] = [spread(section, deck, false), spread(section, deck, true)];
  const [kept, dropped] = compact.length < roomy.length ? [compact, roomy] : [roomy, compact];
  for (const slide of dropped) slide.remove();
  return kept;
}
