/** Many files in one array, which crosses to another thread far faster than they would one by one. */
export interface Bundle {
  bytes: Uint8Array;
  lengths: number[];
}

export function bundle(files: Uint8Array[]): Bundle {
  return { bytes: Buffer.concat(files), lengths: files.map(({ length }) => length) };
}

export function unbundle({ bytes, lengths }: Bundle): Uint8Array[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return bytes.subarray(end - length, end);
  });
}
