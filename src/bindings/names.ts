/** Names of the source, as JavaScript can have them. */

/** A promise cannot give an object that has a function called `then`: it would call it. */
export function memberName(name: string): string {
  return name === "then" ? "then_" : name;
}
