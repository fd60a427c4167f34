import { around, contains, overlaps, type Box, type Pixel } from './scene.js';

/** The side of a cell, in pixels. */
const CELL = 2;
/** And that of a square in the index of text. */
const SQUARE = 48;

/** What a mark tells of the room that it takes. */
export interface Cover {
  readonly box: (box: Box) => void;
  readonly line: (from: Pixel, to: Pixel) => void;
  readonly circle: (center: Pixel, radius: number) => void;
}

/** The room in a panel that marks and text have left free, for placing more text. */
export class Space {
  readonly area: Box;
  /** The boxes of text, by the squares that they touch. */
  readonly #texts = new Map<number, Box[]>();
  readonly #columns: number;
  readonly #rows: number;
  /** Marks are entered only once somebody asks about them. */
  readonly #waiting: ((cover: Cover) => void)[] = [];
  #cells: Uint8Array | undefined;

  constructor(area: Box) {
    this.area = area;
    this.#columns = Math.ceil(area.width / CELL) + 1;
    this.#rows = Math.ceil(area.height / CELL) + 1;
  }

  addMarks(enter: (cover: Cover) => void): void {
    this.#waiting.push(enter);
  }

  addText(box: Box): void {
    for (const square of squaresOf(box)) this.#texts.set(square, [...(this.#texts.get(square) ?? []), box]);
  }

  /** No text may lie on a leader, nor another leader cross it, except where it starts. */
  addLeader(from: Pixel, to: Pixel): void {
    for (const pixel of stepsAlong(from, to).slice(2)) this.addText(around(pixel, 1));
  }

  hitsText(box: Box): boolean {
    return (
      this.#texts.size > 0 &&
      squaresOf(box).some((square) => this.#texts.get(square)?.some((other) => overlaps(other, box)))
    );
  }

  /** How many cells of a box have a mark in them. Counting stops at `most`. */
  marksIn(box: Box, most = Infinity): number {
    const cells = this.#filled();
    const [left, right, top, bottom] = this.#span(box);
    let count = 0;
    for (let row = top; row <= bottom && count < most; row++)
      for (let column = left; column <= right; column++) count += cells[row * this.#columns + column];
    return count;
  }

  /** Whether a box lies in the panel, on no mark and no text. */
  isFree(box: Box): boolean {
    return contains(this.area, box) && !this.hitsText(box) && this.marksIn(box, 1) === 0;
  }

  /** Whether a straight stroke would run through text. */
  crossesText(from: Pixel, to: Pixel): boolean {
    return stepsAlong(from, to).some((pixel) => this.hitsText({ ...pixel, width: 0.1, height: 0.1 }));
  }

  /** The length of a straight stroke that lies on marks, in pixels. */
  crossing(from: Pixel, to: Pixel): number {
    return stepsAlong(from, to).filter((pixel) => this.marksIn({ ...pixel, width: 0, height: 0 }) > 0).length * CELL;
  }

  #span({ x, y, width, height }: Box): number[] {
    const [left, top] = [(x - this.area.x) / CELL, (y - this.area.y) / CELL];
    return [
      Math.max(0, Math.floor(left)),
      Math.min(this.#columns - 1, Math.floor(left + width / CELL)),
      Math.max(0, Math.floor(top)),
      Math.min(this.#rows - 1, Math.floor(top + height / CELL)),
    ];
  }

  #filled(): Uint8Array {
    const cells = (this.#cells ??= new Uint8Array(this.#columns * this.#rows));
    if (this.#waiting.length === 0) return cells;
    const { area } = this;
    const box = (covered: Box): void => {
      const [left, right, top, bottom] = this.#span(covered);
      for (let row = top; row <= bottom && left <= right; row++)
        cells.fill(1, row * this.#columns + left, row * this.#columns + right + 1);
    };
    const line = (from: Pixel, to: Pixel): void => {
      const [a, b] = from.x <= to.x ? [from, to] : [to, from];
      const heightAt = (x: number): number => a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x);
      if (b.x - a.x < CELL)
        return box({ x: a.x, y: Math.min(a.y, b.y), width: b.x - a.x, height: Math.abs(b.y - a.y) });
      for (let x = Math.max(a.x, area.x); x < Math.min(b.x, area.x + area.width); x += CELL) {
        const [start, end] = [heightAt(x), heightAt(Math.min(b.x, x + CELL))];
        box({ x, y: Math.min(start, end), width: CELL, height: Math.abs(end - start) });
      }
    };
    const circle = ({ x, y }: Pixel, radius: number): void => {
      if (radius <= CELL) return box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
      for (let rise = -radius; rise <= radius; rise += CELL) {
        const half = Math.sqrt(Math.max(0, radius * radius - rise * rise));
        box({ x: x - half, y: y + rise, width: 2 * half, height: 0 });
      }
    };
    for (const enter of this.#waiting.splice(0)) enter({ box, line, circle });
    return cells;
  }
}

function squaresOf({ x, y, width, height }: Box): number[] {
  const squares: number[] = [];
  for (let row = Math.floor(y / SQUARE); row <= (y + height) / SQUARE; row++)
    for (let column = Math.floor(x / SQUARE); column <= (x + width) / SQUARE; column++)
      squares.push(row * 1024 + column);
  return squares;
}

function stepsAlong(from: Pixel, to: Pixel): Pixel[] {
  const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / CELL);
  return Array.from({ length: count }, (_, step) => ({
    x: from.x + ((to.x - from.x) * (step + 0.5)) / count,
    y: from.y + ((to.y - from.y) * (step + 0.5)) / count,
  }));
}
