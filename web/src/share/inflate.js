/** A decompressor unpacks all that it is given at once, and deflate packs up to 1,032 bytes into one. */
const SLICE = 1024;

/**
 * Unpacks bytes, and stops soon after they pass a limit.
 * @param {Uint8Array<ArrayBuffer>} packed
 * @param {CompressionFormat} format
 * @param {number} most in bytes
 * @returns {Promise<Blob | undefined>} nothing past the limit. It rejects if the bytes are damaged.
 */
export async function inflate(packed, format, most) {
  let fed = 0;
  const slices = new ReadableStream({
    pull: (stream) => (fed < packed.length ? stream.enqueue(packed.subarray(fed, (fed += SLICE))) : stream.close()),
  });
  const reader = slices.pipeThrough(new DecompressionStream(format)).getReader();
  const parts = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    size += part.value.length;
    if (size > most) {
      await reader.cancel();
      return undefined;
    }
  }
  return new Blob(parts);
}
