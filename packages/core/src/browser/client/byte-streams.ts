// A Blob would make these shorter, but each one costs round trips to the browser's main process.

export type Bytes = Uint8Array<ArrayBuffer>;

/** All of a stream. `watch` sees the wait for each piece. */
export async function drain(stream: ReadableStream<Bytes> | null, watch = <T>(step: Promise<T>) => step) {
  const pieces: Bytes[] = [];
  for (const reader = stream?.getReader(); reader; ) {
    const { value } = await watch(reader.read());
    if (!value) break;
    pieces.push(value);
  }
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export async function inflate(bytes: Bytes): Promise<Bytes> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  return (await Promise.all([drain(readable), writer.write(bytes), writer.close()]))[0];
}
