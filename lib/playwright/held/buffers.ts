/** The next snapshot of a page is a little larger. Room that is never written to costs no memory. */
const ROOM = 1.25;

/** The memory of a heap's arrays, used again for the next snapshot. A collector would free it too late. */
export class Buffers {
  readonly #byName = new Map<string, ArrayBuffer>();

  /** An array of zeros. */
  take<T extends Uint8Array | Uint32Array>(
    name: string,
    Kind: { new (buffer: ArrayBuffer, offset: number, length: number): T; BYTES_PER_ELEMENT: number },
    length: number,
  ): T {
    const bytes = length * Kind.BYTES_PER_ELEMENT;
    const earlier = this.#byName.get(name);
    const buffer =
      earlier && earlier.byteLength >= bytes ? earlier : new ArrayBuffer(Math.ceil(bytes * ROOM));
    this.#byName.set(name, buffer);
    return new Kind(buffer, 0, length).fill(0) as T;
  }
}
