// Cuts a block of a slide in two, keeping the markup of both halves whole.

type Point = readonly [node: Node, offset: number];

/** The places at which a block may be cut. */
export type Seams = (block: Element) => Point[];

/** Between lines of code, rows of a table, items of a list and paragraphs of a quotation. */
export const betweenParts: Seams = (block) =>
  [...block.querySelectorAll('.line, tbody > tr, :scope > li, :scope > p')].slice(1).map((part) => {
    const parent = part.parentNode as Node;
    return [parent, [...parent.childNodes].indexOf(part)];
  });

/** Between words, for a paragraph or an item that is longer than a slide. */
export const betweenWords: Seams = (block) => {
  if (block.querySelector('svg, table')) return [];
  const points: Point[] = [];
  const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (const { index } of (node.textContent ?? '').matchAll(/(?<=\S\s+)\S/g)) points.push([node, index]);
  }
  return points;
};

function cutAt(block: Element, seams: Seams, index: number): [head: Element, tail: Element] {
  const head = block.cloneNode(true) as Element;
  const tail = block.cloneNode(false) as Element;
  const range = document.createRange();
  range.selectNodeContents(head);
  range.setStart(...(seams(head)[index] as Point));
  tail.append(range.extractContents());
  const columns = head.querySelector('thead');
  if (columns) tail.querySelector('table')?.prepend(columns.cloneNode(true));
  if (head instanceof HTMLOListElement && tail instanceof HTMLOListElement) {
    tail.start = head.start + head.children.length - (seams === betweenWords ? 1 : 0);
  }
  return [head, tail];
}

/** The longest beginning of a block that fits, and the rest; undefined when no beginning does. */
export function cutToFit(
  block: Element,
  seams: Seams,
  fits: (head: Element) => boolean,
): [Element, Element] | undefined {
  let best: [Element, Element] | undefined;
  for (let low = 0, high = seams(block).length - 1; low <= high; ) {
    const middle = Math.floor((low + high) / 2);
    const halves = cutAt(block, seams, middle);
    if (fits(halves[0])) [best, low] = [halves, middle + 1];
    else high = middle - 1;
  }
  return best;
}
