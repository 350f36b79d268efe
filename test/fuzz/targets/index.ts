import type { Target } from '../engine.ts';
import { config, wsdl } from './files.ts';
import { framing, http, webSocket } from './hosts.ts';
import { binary, deserializer, mtom } from './messages.ts';
import { reliable } from './reliable.ts';
import { odata, rest } from './resources.ts';
import { json, uriTemplates } from './web.ts';

export const TARGETS: Record<string, Target> = {
  framing,
  binary,
  mtom,
  deserializer,
  http,
  websocket: webSocket,
  reliable,
  'uri-templates': uriTemplates,
  json,
  rest,
  odata,
  config,
  wsdl,
};
