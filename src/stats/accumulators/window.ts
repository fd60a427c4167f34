/**
 * Combines the last `size` items in constant amortised time, with two stacks (Tangwongsan, Hirzel and Schneider, 2017).
 * Nothing is ever taken back out of a result, so an item leaves no trace once it has left the window.
 * Returns a function that adds an item and gives the window's result.
 */
export function movingWindow<Item>(size: unknown, combine: (older: Item, newer: Item) => Item): (item: Item) => Item {
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 1) {
    throw new TypeError(`The window is ${String(size)}. Use a whole number from 1 up.`);
  }
  /** The oldest item is last, and each entry covers its item and all newer ones on this stack. */
  const leaving: Item[] = [];
  const arrived: Item[] = [];
  let arrivedResult: Item;

  return (item) => {
    if (leaving.length + arrived.length === size) {
      for (let count = leaving.length > 0 ? 0 : arrived.length; count > 0; count--) {
        const older = arrived.pop() as Item;
        leaving.push(leaving.length > 0 ? combine(older, leaving[leaving.length - 1]) : older);
      }
      leaving.pop();
    }
    arrivedResult = arrived.push(item) > 1 ? combine(arrivedResult, item) : item;
    return leaving.length > 0 ? combine(leaving[leaving.length - 1], arrivedResult) : arrivedResult;
  };
}

/** Given data it updates and returns the result. Given none it only reads. */
export type Accumulator<Input extends number[], Result, Empty = null> = (...data: Input | []) => Result | Empty;

export function accumulator<Input extends number[], Result>(
  update: (...data: Input) => Result,
): Accumulator<Input, Result> {
  let result: Result | null = null;
  return (...data) => (data.length === 0 ? result : (result = update(...(data as Input))));
}
