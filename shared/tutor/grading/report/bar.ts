import { html, type Markup } from '../../markup.ts';

/** A bar that is filled to a percentage. The figure always stands beside it. */
export function bar(percentage: number, kind: 'good' | 'bad' = 'good'): Markup {
  return html`<span class="bar ${kind}" aria-hidden="true"><i style="width:${Math.round(percentage)}%"></i></span>`;
}
