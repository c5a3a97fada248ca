/**
 * The strongly connected components reachable from `roots`, each after all those that it reaches.
 * This is Tarjan's algorithm with an explicit stack, since call graphs and jump graphs can be long chains.
 */
export function stronglyConnected<Node>(roots: Iterable<Node>, successors: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = [];
  const unfinished: Node[] = [];
  /** A node's place in `unfinished`, or Infinity once it belongs to a component. */
  const places = new Map<Node, number>();
  const path: { place: number; lowest: number; next: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    const place = unfinished.push(node) - 1;
    places.set(node, place);
    path.push({ place, lowest: place, next: successors(node)[Symbol.iterator]() });
  };
  for (const root of roots) {
    if (!places.has(root)) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1];
      const step = top.next.next();
      if (!step.done) {
        const place = places.get(step.value);
        if (place === undefined) enter(step.value);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      if (top.lowest < top.place) {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, top.lowest);
        continue;
      }
      const component = unfinished.splice(top.place);
      for (const node of component) places.set(node, Infinity);
      components.push(component);
    }
  }
  return components;
}
