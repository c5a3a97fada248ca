// Edits linked lists while walking them: some items are removed, and others get a new neighbour.
class List {
  front = null;
  back = null;
  count = 0;

  insertBefore(next, item) {
    const previous = next === null ? this.back : next.previous;
    const link = { item, previous, next };
    if (previous === null) this.front = link;
    else previous.next = link;
    if (next === null) this.back = link;
    else next.previous = link;
    this.count++;
  }

  remove({ item, previous, next }) {
    if (previous === null) this.front = next;
    else previous.next = next;
    if (next === null) this.back = previous;
    else next.previous = previous;
    this.count--;
    return item;
  }
}

function edit(round) {
  const items = new List();
  for (let i = 0; i < 10000; i++) items.insertBefore(null, i * 7 + round);
  for (let pass = 0; pass < 4; pass++) {
    for (let link = items.front; link !== null; link = link.next) {
      if ((link.item + pass) % 5 === 0) items.remove(link);
      else if (link.item % 4 === pass) items.insertBefore(link, link.item >> 1);
    }
  }
  let total = 0;
  while (items.count > 0) total += items.remove(items.front);
  return total;
}

let total = 0;
for (let round = 0; round < 600; round++) total = (total + edit(round)) & 0xffffff;
console.log(`${total}`);
