// The slide deck: its layout, and turning by key, button and swipe. The address holds the slide's number.
import { paginate } from './paginate.ts';

const find = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;

const deck = find('.deck');
const sections = [...deck.children];
/** The slides of each section. */
let groups: Element[][] = [];
let current = 0;

function show(index: number): void {
  const slides = groups.flat();
  current = Math.max(0, Math.min(index, slides.length - 1));
  for (const slide of slides) slide.classList.toggle('current', slide === slides[current]);
  find('output').textContent = `${current + 1} / ${slides.length}`;
  history.replaceState(null, '', `#${current + 1}`);
}

/** Slides have one of two fixed sizes, and are scaled to the window, so that every projector shows the same ones. */
function layOut(shape: 'wide' | 'tall'): void {
  if (document.body.dataset.shape !== shape) {
    const section = groups.findIndex((group) => group.some((slide) => slide.matches('.current')));
    document.body.dataset.shape = shape;
    deck.replaceChildren();
    groups = sections.map((each) => paginate(each, deck));
    for (const [index, slide] of groups.flat().entries()) slide.setAttribute('data-number', String(index + 1));
    if (section >= 0) show(groups.slice(0, section).flat().length);
  }
  const { clientWidth, clientHeight } = document.documentElement;
  const room = clientHeight - find('.controls').offsetHeight;
  deck.style.setProperty('--scale', String(Math.min(clientWidth / deck.offsetWidth, room / deck.offsetHeight)));
}

function fitWindow(): void {
  if (!matchMedia('print').matches) layOut(innerWidth < innerHeight ? 'tall' : 'wide');
}

function showAddressed(): void {
  const name = location.hash.slice(1);
  const holder = document.getElementById(name)?.closest('.slide');
  show(holder ? groups.flat().indexOf(holder) : (Number.parseInt(name, 10) || 1) - 1);
}

const steps: Readonly<Record<string, number>> = {
  ...{ ArrowRight: 1, ArrowDown: 1, PageDown: 1, ' ': 1, End: Infinity },
  ...{ ArrowLeft: -1, ArrowUp: -1, PageUp: -1, Home: -Infinity },
};

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key.toLowerCase() === 'f') {
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  }
  const step = steps[event.key];
  if (step === undefined || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
  event.preventDefault();
  show(current + (event.key === ' ' && event.shiftKey ? -1 : step));
}

function onTouchStart({ touches: [start, second] }: TouchEvent): void {
  if (!start || second) return;
  const onEnd = ({ changedTouches: [end] }: TouchEvent): void => {
    const [across, down] = end ? [end.clientX - start.clientX, end.clientY - start.clientY] : [0, 0];
    const isZoomed = (visualViewport?.scale ?? 1) > 1.05;
    if (!isZoomed && Math.abs(across) > Math.max(40, Math.abs(down))) show(current - Math.sign(across));
  };
  addEventListener('touchend', onEnd, { once: true });
}

addEventListener('load', () => {
  fitWindow();
  showAddressed();
  addEventListener('resize', fitWindow);
  addEventListener('beforeprint', () => layOut('wide'));
  addEventListener('afterprint', fitWindow);
  addEventListener('hashchange', showAddressed);
  addEventListener('keydown', onKey);
  addEventListener('touchstart', onTouchStart);
  find('#back').addEventListener('click', () => show(current - 1));
  find('#forward').addEventListener('click', () => show(current + 1));
});
