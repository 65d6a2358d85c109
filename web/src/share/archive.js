// Reads one member of a ZIP archive (PKWARE's APPNOTE, sections 4.3 and 4.5.3), and never the rest of it.
import { inflate } from "./inflate.js";

const SIGNATURE = { member: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const METHOD = { stored: 0, deflated: 8 };
/** Stands for a value that is in the ZIP64 field instead. */
const ELSEWHERE = 0xffffffff;

/** @type {(file: Blob, start: number, length: number) => Promise<DataView<ArrayBuffer>>} */
const read = async (file, start, length) => new DataView(await file.slice(start, start + length).arrayBuffer());

/** @type {(view: DataView, at: number) => number} */
const uint64 = (view, at) => Number(view.getBigUint64(at, true));

/**
 * The project file in a GNS3 archive, whose disk images can run to gigabytes.
 * @param {Blob} file
 * @param {number} most bytes, for the archive's directory and for the project file
 * @returns {Promise<Blob | undefined>} nothing if it is no such archive, or the project file cannot be taken from it
 */
export async function projectFileOf(file, most) {
  try {
    if ((await read(file, 0, 4)).getUint32(0, true) !== SIGNATURE.member) return undefined;
    const entry = [...entriesOf(await directoryOf(file, most))].find(({ name }) => /^[^/]*\.gns3$/i.test(name));
    if (!entry || entry.packed > most) return undefined;
    const header = await read(file, entry.offset, 30);
    const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    const { buffer } = await read(file, start, entry.packed);
    if (entry.method === METHOD.deflated) return await inflate(new Uint8Array(buffer), "deflate-raw", most);
    return entry.method === METHOD.stored ? new Blob([buffer]) : undefined;
  } catch {
    // A damaged archive points outside itself, or does not unpack.
    return undefined;
  }
}

/**
 * @param {Blob} file
 * @param {number} most
 */
async function directoryOf(file, most) {
  // The end record may be followed by a comment of up to 65,535 bytes.
  const tail = await read(file, Math.max(0, file.size - 66_000), 66_000);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== SIGNATURE.end) end--;
  if (tail.getUint32(end - 20, true) !== SIGNATURE.locator64) {
    return read(file, tail.getUint32(end + 16, true), Math.min(most, tail.getUint32(end + 12, true)));
  }
  const end64 = await read(file, uint64(tail, end - 12), 56);
  return read(file, uint64(end64, 48), Math.min(most, uint64(end64, 40)));
}

/** @param {DataView<ArrayBuffer>} directory */
function* entriesOf(directory) {
  const uint16 = (/** @type {number} */ at) => directory.getUint16(at, true);
  const uint32 = (/** @type {number} */ at) => directory.getUint32(at, true);
  const decoder = new TextDecoder();
  for (let at = 0; at < directory.byteLength && uint32(at) === SIGNATURE.entry;) {
    const extras = at + 46 + uint16(at + 28);
    const comment = extras + uint16(at + 30);
    let zip64 = extras;
    while (zip64 < comment && uint16(zip64) !== 1) zip64 += 4 + uint16(zip64 + 2);
    let wide = 0;
    const [, packed, offset] = [24, 20, 42].map((field) =>
      uint32(at + field) === ELSEWHERE ? uint64(directory, zip64 + 4 + 8 * wide++) : uint32(at + field),
    );
    yield { name: decoder.decode(directory.buffer.slice(at + 46, extras)), method: uint16(at + 10), packed, offset };
    at = comment + uint16(at + 32);
  }
}
