/** Browsers cap an element's height: Firefox near 17.9 million pixels, Chromium near 16.7 million on a dense screen. */
const TALLEST = 8_000_000;

/** At each end, this many pixels of scrolling match the rows one to one, so the first and last rows are met smoothly. */
const END_ZONE = 100_000;

/**
 * Maps a scroll bar onto rows that may be taller than a browser allows. Small moves, from a wheel or a key, shift the
 * rows by just that much, so that none is skipped. A jump, from dragging the thumb, goes to the matching share.
 */
export class LongScroll {
  /** How far down the rows the view is, in pixels. */
  offset = 0;
  /** The scroll position that `offset` was last set at. */
  scrollTop = 0;
  #contentHeight = 0;
  #viewHeight = 0;

  /** The height to give the scrolling content. */
  get height(): number {
    return Math.min(this.#contentHeight, TALLEST);
  }

  /** The scroll position that matches `offset`. After small moves the real one has drifted from it. */
  get restingTop(): number {
    return this.#convert(this.offset, this.#contentHeight, this.height);
  }

  resize(contentHeight: number, viewHeight: number): void {
    const isChanged = contentHeight !== this.#contentHeight;
    [this.#contentHeight, this.#viewHeight] = [contentHeight, viewHeight];
    if (isChanged) this.offset = this.#convert(this.scrollTop, this.height, contentHeight);
  }

  scrolled(scrollTop: number): void {
    const step = scrollTop - this.scrollTop;
    const isAtEnd = scrollTop <= 0 || scrollTop >= this.height - this.#viewHeight - 1;
    const isSmall =
      Math.abs(step) <= Math.max(1000, 2 * this.#viewHeight) && !isAtEnd && this.height < this.#contentHeight;
    const offset = isSmall ? this.offset + step : this.#convert(scrollTop, this.height, this.#contentHeight);
    this.offset = Math.max(scrollTop, Math.min(scrollTop + this.#contentHeight - this.height, offset));
    this.scrollTop = scrollTop;
  }

  /** Goes to an offset. The scroller must then be set to `scrollTop`. */
  moveTo(offset: number): void {
    this.offset = Math.max(0, Math.min(this.#contentHeight - this.#viewHeight, offset));
    this.scrollTop = Math.round(this.restingTop);
    if (this.height === this.#contentHeight) this.offset = this.scrollTop;
  }

  /** A position in content of one height, as a position in content of another. */
  #convert(position: number, fromHeight: number, toHeight: number): number {
    if (fromHeight === toHeight || position <= END_ZONE) return position;
    const [fromEnd, toEnd] = [fromHeight - this.#viewHeight - END_ZONE, toHeight - this.#viewHeight - END_ZONE];
    if (position >= fromEnd) return position - fromEnd + toEnd;
    return END_ZONE + ((position - END_ZONE) / (fromEnd - END_ZONE)) * (toEnd - END_ZONE);
  }
}
