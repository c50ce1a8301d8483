/** A JSON list with one item to a line, made as it is written. `before` and `after` are the text round it. */
export function* jsonList(before: string, items: Iterable<object>, after: string): Generator<string> {
  yield `${before}[`;
  let separator = "\n";
  for (const item of items) {
    yield separator + JSON.stringify(item);
    separator = ",\n";
  }
  yield `\n]${after}\n`;
}

/** A number that prints with at most so many decimals. */
export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
