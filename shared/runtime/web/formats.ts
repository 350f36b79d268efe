import { parseMediaType } from '../encoding/media-type.ts';
import type { WebMessageFormat } from './web-invoke.ts';

/** The format that a Content-Type names, if it names one. */
export function formatOf(contentType: string): WebMessageFormat | undefined {
  return /^(?:application|text)\/(?:[^/]+\+)?(json|xml)$/.exec(parseMediaType(contentType).type)?.[1] as
    | WebMessageFormat
    | undefined;
}

export function mediaTypeOf(format: WebMessageFormat): string {
  return `application/${format}`;
}

/** The media types that an Accept header allows, the best liked first. Of two equals, a wildcard comes second. */
export function acceptedTypes(accept: string): string[] {
  return accept
    .split(',')
    .map(parseMediaType)
    .map(({ type, parameters }) => ({ type, quality: Number(parameters.get('q') ?? 1) }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality || Number(a.type.includes('*')) - Number(b.type.includes('*')))
    .map(({ type }) => type);
}

/** The media type for a response: the one that Accept likes best, or else the request's own. */
export function negotiate(accept: string, contentType: string): string | undefined {
  const types = [...acceptedTypes(accept), parseMediaType(contentType).type];
  return types.find((type) => /^(application|text)\/(json|xml)$/.test(type));
}
