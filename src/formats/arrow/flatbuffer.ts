import { check } from '../damage.js';

/** A table of a FlatBuffer, whose fields are numbered from 0. Every read throws if it is outside the buffer. */
export class FlatTable {
  readonly #view: DataView;
  readonly #start: number;

  /** `pointer` is the place of the offset to the table. */
  constructor(view: DataView, pointer = 0) {
    this.#view = view;
    this.#start = pointer + view.getInt32(pointer, true);
  }

  byte(field: number): number {
    const place = this.#placeOf(field);
    return place && this.#view.getUint8(place);
  }

  int(field: number): number {
    const place = this.#placeOf(field);
    return place && this.#view.getInt32(place, true);
  }

  long(field: number): number {
    const place = this.#placeOf(field);
    return place && Number(this.#view.getBigInt64(place, true));
  }

  table(field: number): FlatTable | undefined {
    const place = this.#placeOf(field);
    return place ? new FlatTable(this.#view, place) : undefined;
  }

  /** Where a vector's items start, and how many there are. They lie within the buffer. */
  vector(field: number, stride: number): [start: number, count: number] {
    const place = this.#placeOf(field);
    if (!place) return [0, 0];
    const head = place + this.#view.getInt32(place, true);
    const count = this.#view.getUint32(head, true);
    check(head + 4 + count * stride <= this.#view.byteLength, 'a vector within its buffer');
    return [head + 4, count];
  }

  tables(field: number): FlatTable[] {
    const [start, count] = this.vector(field, 4);
    return Array.from({ length: count }, (_, index) => new FlatTable(this.#view, start + index * 4));
  }

  /** The 64-bit numbers of each struct of a vector, whose structs have `width` of them. */
  structs(field: number, width: number): number[][] {
    const [start, count] = this.vector(field, width * 8);
    const long = (index: number): number => Number(this.#view.getBigInt64(start + index * 8, true));
    return Array.from({ length: count }, (_, item) =>
      Array.from({ length: width }, (_, part) => long(item * width + part)),
    );
  }

  #placeOf(field: number): number {
    const index = this.#start - this.#view.getInt32(this.#start, true);
    const offset =
      4 + field * 2 < this.#view.getInt16(index, true) ? this.#view.getInt16(index + 4 + field * 2, true) : 0;
    return offset && this.#start + offset;
  }
}
