const SLAB = 65_536;

let slab = new ArrayBuffer(0);
let used = 0;

/** Zeroed words. A buffer of its own costs more than a pass over it, so short-lived arrays share one, which goes when the last of them does. */
export function scratchWords(length: number): Int32Array {
  const bytes = 4 * length;
  if (bytes > SLAB / 4) return new Int32Array(length);
  if (used + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB);
    used = 0;
  }
  used += bytes;
  return new Int32Array(slab, used - bytes, length);
}
