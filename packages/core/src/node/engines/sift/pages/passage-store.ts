/** A passage's sections as a JSON list: in memory, or put aside until their file is written. */
export type StoredSections = Uint8Array | { length: number; read(): Uint8Array };

export type StoreSections = (json: string) => StoredSections;

/** Text is most of a build's memory, and is not needed again before the end. */
const CHARACTERS_IN_MEMORY = 100_000_000;

export function passageStore(putAside?: (text: string) => () => Uint8Array): StoreSections {
  let left = CHARACTERS_IN_MEMORY;
  return (json) => {
    left -= json.length;
    return putAside && left < 0 ? { length: Buffer.byteLength(json), read: putAside(json) } : Buffer.from(json);
  };
}

export function bytesOf(sections: StoredSections): Uint8Array {
  return sections instanceof Uint8Array ? sections : sections.read();
}
