import { deserializeJson, serializeJson } from '../../../shared/runtime/index.ts';
import { areAmbiguous, matchTemplate } from '../../../shared/runtime/web/matching.ts';
import { UriTemplate } from '../../../shared/runtime/web/uri-template.ts';
import { CASES } from '../../interop/every-type/cases.ts';
import { pickValue } from '../echo-service.ts';
import type { Subject } from '../engine.ts';
import { mutateText } from '../mutations.ts';
import type { Random } from '../random.ts';

const TEMPLATES = [
  ['Products/{id}?currency={currency}&v=2', 'Products/7?currency=EUR&v=2'],
  ['files/{name}.{extension}/', 'files/a.b.c/'],
  ['pages/{page=1}/{size=null}', 'pages/3'],
  ['tree/{*path}', 'tree/a/b/c'],
];
const JSON_WORDS = ['"__type":"Dog:urn:dogs",', '"__proto__":{"polluted":1},', '\\/Date(0+9999)\\/', '[]', '{}', '\\u'];

/** The input is a template and a URL, on a line each. */
export function uriTemplates(): Subject {
  return {
    generate: (random) => Buffer.from(mutateText(random, random.pick(TEMPLATES).join('\n'))),
    run(input) {
      const [text, url = ''] = input.toString().split('\n');
      const [path, search] = url.split('?');
      const template = new UriTemplate(text);
      areAmbiguous(template, template);
      const match = matchTemplate(template, { steps: path.split('/'), query: new Map(new URLSearchParams(search)) });
      if (match) template.bind((name) => match.variables.get(name));
    },
  };
}

/** The name of a type, and damaged JSON for it. JSON has no references. */
export function damagedJson(random: Random): [name: string, json: string] {
  const { name, type, value } = pickValue(random);
  if (name.startsWith('reference') || name === 'object') return ['object', mutateText(random, '{"Content":[1,{}]}')];
  return [name, mutateText(random, serializeJson(type, value), JSON_WORDS)];
}

export function json(): Subject {
  return {
    generate: (random) => Buffer.from(damagedJson(random).join(' ')),
    run(input) {
      const [, name, text] = /^(\w+) (.*)$/s.exec(input.toString());
      serializeJson(CASES[name].type, deserializeJson(CASES[name].type, text));
    },
  };
}
