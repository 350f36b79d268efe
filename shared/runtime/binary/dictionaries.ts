import { QuotaExceededException } from '../errors.ts';
import { ByteWriter } from '../xml/byte-writer.ts';
import { intern } from '../xml/intern.ts';
import { ByteReader } from './byte-reader.ts';
import { STATIC_STRINGS } from './static-strings.ts';

// A dictionary lets a number stand for a string. Even ids are the static dictionary's, which is fixed. Odd ids are the
// session's: each direction has its own, and a message starts with the strings that it adds (MC-NBFSE).

/** How many bytes of entries a session's dictionary may hold. .NET refuses more. */
const MAX_SESSION_BYTES = 2048;

export interface WritingDictionary {
  /** The id for a name or a namespace; undefined if it must be spelt out. */
  idOf(text: string): number | undefined;
}

export interface ReadingDictionary {
  textOf(id: number): string | undefined;
}

const STATIC_IDS = new Map(STATIC_STRINGS.map((text, index) => [text, 2 * index]));

export const STATIC_DICTIONARY: WritingDictionary & ReadingDictionary = {
  idOf: (text) => STATIC_IDS.get(text),
  textOf: (id) => (id % 2 === 0 ? STATIC_STRINGS[id / 2] : undefined),
};

/** The sender's side of a session's dictionary. It learns each new string for as long as there is room. */
export class OutgoingDictionary implements WritingDictionary {
  readonly #ids = new Map<string, number>();
  #unsent = new ByteWriter();
  #room = MAX_SESSION_BYTES;

  idOf(text: string): number | undefined {
    return this.#ids.get(text) ?? STATIC_IDS.get(text) ?? this.#add(text);
  }

  /** What goes before a message: the strings added since the one before. */
  takeAdditions(): Buffer {
    const entries = this.#unsent.finish();
    if (entries.length > 0) this.#unsent = new ByteWriter();
    return new ByteWriter().varint(entries.length).bytes(entries).finish();
  }

  #add(text: string): number | undefined {
    if (text.length >= this.#room) return undefined;
    const entry = new ByteWriter().string(text).finish();
    if (entry.length > this.#room) return undefined;
    this.#room -= entry.length;
    this.#unsent.bytes(entry);
    const id = 2 * this.#ids.size + 1;
    this.#ids.set(text, id);
    return id;
  }
}

/** The receiver's side of a session's dictionary. It must see every message, in order. */
export class IncomingDictionary implements ReadingDictionary {
  readonly #strings: string[] = [];
  #room = MAX_SESSION_BYTES;

  textOf(id: number): string | undefined {
    return id % 2 === 0 ? STATIC_STRINGS[id / 2] : this.#strings[(id - 1) / 2];
  }

  /** Learns the strings at the start of a message, and gives the rest of it. */
  readAdditions(message: Buffer): Buffer {
    const input = new ByteReader(message);
    const size = input.varint();
    if (size > this.#room) {
      throw new QuotaExceededException(
        `The sender put more than ${MAX_SESSION_BYTES} bytes in the session's dictionary. Leave its maxSessionSize at the default.`,
      );
    }
    this.#room -= size;
    for (const entries = new ByteReader(input.bytes(size)); entries.remaining > 0; ) {
      this.#strings.push(intern(entries.string()));
    }
    return input.bytes(input.remaining);
  }
}
