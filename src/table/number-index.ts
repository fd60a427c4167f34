const scratch = new Float64Array(1);
const halves = new Int32Array(scratch.buffer);

/** Numbers the distinct values that it is given, from 0. It is a hash table on typed arrays, several times as fast as a `Map`. */
export class NumberIndex {
  size = 0;
  #keys = new Float64Array(64);
  /** One more than the number of the key in each slot, so that 0 is an empty slot. */
  #slots = new Int32Array(128);

  /** The value's number, or -1 if it has none. As in a `Map`, NaN equals itself, and -0 equals 0. */
  find(value: number): number {
    return this.#slots[this.#slotOf(value)] - 1;
  }

  /** The value's number, which is `size` as it was before if the value is new. */
  add(value: number): number {
    const slot = this.#slotOf(value);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    this.#keys[this.size++] = value;
    this.#slots[slot] = this.size;
    if (this.size === this.#keys.length) this.#grow();
    return this.size - 1;
  }

  #slotOf(value: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const isNumber = !Number.isNaN(value);
    scratch[0] = isNumber ? value + 0 : 0;
    let hash = Math.imul(halves[0] ^ Math.imul(halves[1] ^ (halves[1] >>> 15), 0x2c1b3c6d), 0x297a2d39);
    hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
    let slot = (hash ^ (hash >>> 16)) & mask;
    for (; slots[slot] > 0; slot = (slot + 1) & mask) {
      const key = this.#keys[slots[slot] - 1];
      if (key === value || (!isNumber && Number.isNaN(key))) break;
    }
    return slot;
  }

  #grow(): void {
    const keys = new Float64Array(this.size * 4);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#slots = new Int32Array(keys.length * 2);
    for (let number = 0; number < this.size; number++) this.#slots[this.#slotOf(keys[number])] = number + 1;
  }
}
