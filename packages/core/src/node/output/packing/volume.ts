import { OFFSET_BYTES } from "../../../shared/volume.ts";

/** One file of several packed parts. */
export function volumeOf(parts: Uint8Array[]): Uint8Array {
  const offsets = Buffer.alloc((parts.length + 1) * OFFSET_BYTES);
  let offset = offsets.length;
  for (let at = 0; at <= parts.length; at++) {
    offsets.writeUInt32BE(offset, at * OFFSET_BYTES);
    offset += parts[at]?.length ?? 0;
  }
  return Buffer.concat([offsets, ...parts]);
}
