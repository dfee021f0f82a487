/** Many files in one array, which crosses to another thread far faster than they would one by one. */
export interface Bundle {
  bytes: Uint8Array<ArrayBuffer>;
  lengths: number[];
}

export function bundle(files: Uint8Array[]): Bundle {
  const lengths = files.map(({ length }) => length);
  // Not a Buffer, whose memory may be shared with others and then cannot be handed over.
  const whole = { bytes: new Uint8Array(lengths.reduce((sum, length) => sum + length, 0)), lengths };
  for (const [at, place] of unbundle(whole).entries()) place.set(files[at]!);
  return whole;
}

export function unbundle({ bytes, lengths }: Bundle): Uint8Array[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return bytes.subarray(end - length, end);
  });
}
