import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseXml } from 'wcf-workshop';
import { OutgoingDictionary } from '../../shared/runtime/binary/dictionaries.ts';
import { STATIC_STRINGS } from '../../shared/runtime/binary/static-strings.ts';
import { writeBinaryXml } from '../../shared/runtime/binary/writer.ts';
import { documents, meaning } from '../runtime/binary/documents.ts';
import { lacks, startScenario } from './harness/index.ts';

describe.skipIf(lacks('dotnet'))(".NET's XmlDictionaryReader", () => {
  it('has our static dictionary, and reads a long session of what we write', async () => {
    await using peer = startScenario('BinaryXml');
    expect(await peer.read()).toEqual(STATIC_STRINGS);
    const dictionary = new OutgoingDictionary();
    for (const document of fc.sample(documents, { seed: 1, numRuns: 300 })) {
      const bytes = writeBinaryXml(document, dictionary);
      peer.write(Buffer.concat([dictionary.takeAdditions(), bytes]).toString('base64'));
      expect(meaning(parseXml(await peer.read<string>()))).toEqual(meaning(document));
    }
  });
});
