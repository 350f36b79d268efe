import type { Api } from '../protocol.ts';

type Child = Node | string | false | undefined;

/** Makes an element. A string among the children becomes a text node, so a service's words are never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element('div', { className }, ...children);
}

export function button(label: string, onclick: () => void, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

/** Asks the server behind the page. */
export async function ask<Name extends keyof Api>(name: Name, body: Api[Name]['body']): Promise<Api[Name]['answer']> {
  const token = document.querySelector('meta[name=token]')?.getAttribute('content') ?? '';
  const request = { method: 'POST', headers: { 'x-token': token }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${name}`, request).catch(() => {
    throw new Error('The test client has stopped. Start it again, and open the address that it prints.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
