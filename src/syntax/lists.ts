/**
 * Lists for grammar actions. Earley parsing runs an action for parses that later die, so an action must not change
 * its inputs, and copying an array at each element would take quadratic time. A chain does neither.
 */
export type Chain<Item> = { readonly earlier: Chain<Item>; readonly last: Item } | null;

export function append<Item>(earlier: Chain<Item>, last: Item): Chain<Item> {
  return { earlier, last };
}

/** Call it only in a rule that ends with a closing token, or after the parse; elsewhere it runs for every prefix. */
export function toArray<Item>(chain: Chain<Item>): Item[] {
  const items: Item[] = [];
  for (let link = chain; link !== null; link = link.earlier) items.push(link.last);
  return items.reverse();
}
