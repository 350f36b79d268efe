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

/** The media type for a response: the one that Accept likes best, or else the request's own. */
export function negotiate(accept: string, contentType: string): string | undefined {
  const offers = accept.split(',').map((offer) => {
    const { type, parameters } = parseMediaType(offer);
    return { type, quality: Number(parameters.get('q') ?? 1) };
  });
  const wanted = offers.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality);
  return [...wanted, parseMediaType(contentType)].find(({ type }) => /^(application|text)\/(json|xml)$/.test(type))
    ?.type;
}
