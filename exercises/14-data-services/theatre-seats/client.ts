import { parseXml, type XmlElement } from 'wcf-workshop';
import {
  playTitle,
  seatHolder,
  ticketsSold,
  titleOnStage,
} from './paths.ts';

const root = 'http://localhost:8000/Theatre';

export async function runClient(): Promise<void> {
  const metadata = await fetch(`${root}/$metadata`);
  print(parseXml(await metadata.text()), '');
  console.log();
  const paths = [
    playTitle('GULL'),
    ticketsSold(11),
    seatHolder(11, 'B4'),
    titleOnStage(13),
  ];
  for (const path of new Set(paths)) {
    const response = await fetch(`${root}/${path}`, {
      headers: { Accept: 'application/json' },
    });
    const text = await response.text();
    console.log(
      `${path} → ${response.ok ? text : JSON.parse(text).error.message.value}`,
    );
  }
}

/** Prints the types and the sets, without the XML around them. `--trace` has it all. */
function print(element: XmlElement, indent: string): void {
  const { name, children } = element;
  const isShown = /^(Entity(Type|Set)|Key|.*Property.*)$/.test(name);
  const about = ['Name', 'Type', 'EntityType'].flatMap(
    (each) => element.attribute(each) ?? [],
  );
  if (isShown) console.log(indent + [name, ...about].join(' '));
  if (name === 'Association') return;
  for (const child of children)
    print(child, isShown ? `${indent}  ` : indent);
}
