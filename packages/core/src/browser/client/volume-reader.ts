import { OFFSET_BYTES, OPENING_BYTES } from "../../shared/volume.ts";
import type { Bytes } from "./byte-streams.ts";
import { remember } from "./remember.ts";

export type Download = (file: string, cache: RequestCache, range?: [start: number, end: number]) => Promise<Bytes>;

const KEPT_OPENINGS = 32;

/** Fetches one part of a volume. A host that ignores ranges sends the whole, which then serves for every part. */
export function volumeReader(download: Download) {
  const open = (file: string, cache: RequestCache = "default") => download(file, cache, [0, OPENING_BYTES]);
  const opened = remember(KEPT_OPENINGS, open);
  return async (file: string, cache: RequestCache, part: number): Promise<Bytes> => {
    const opening = await (cache === "default" ? opened(file) : open(file, cache));
    const offsets = new DataView(opening.buffer);
    const [start, end] = [offsets.getUint32(part * OFFSET_BYTES), offsets.getUint32((part + 1) * OFFSET_BYTES)];
    const bytes = opening.length < end ? await download(file, cache, [start, end]) : opening;
    return bytes.length < end ? bytes : bytes.subarray(start, end);
  };
}
