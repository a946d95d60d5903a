/** A growing list of 32-bit integers. `data` is replaced when it grows. */
export class IntBuffer {
  // Sixteen is the most that V8 allocates on its heap, which is far quicker for small graphs.
  data = new Int32Array(16);
  length = 0;

  /** Appends that many entries, and returns the index of the first. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.data.length) {
      const grown = new Int32Array(Math.max(512, 2 * this.length));
      grown.set(this.data);
      this.data = grown;
    }
    return start;
  }
}
