// Strings: builds a text, cuts it into words, counts them in a sorted table, reverses and compares them.
let seed = 1;

function random(limit) {
  seed = (seed * 75 + 74) % 65537;
  return seed % limit;
}

function makeText(words) {
  const syllables = ["ca", "ju", "ma", "ra", "cu", "já", "a", "ta", "pi", "o"];
  let text = "";
  for (let word = 0; word < words; word++) {
    for (let left = random(3); left >= 0; left--) text += syllables[random(10)];
    text += " ";
  }
  return text;
}

function reversed(word) {
  let result = "";
  for (let i = word.length - 1; i >= 0; i--) result += word[i];
  return result;
}

const known = [];
const counts = [];

function tally(word) {
  let first = 0;
  let last = known.length;
  while (first < last) {
    const middle = (first + last) >> 1;
    if (known[middle] < word) first = middle + 1;
    else last = middle;
  }
  if (first < known.length && known[first] === word) {
    counts[first]++;
    return;
  }
  known.splice(first, 0, word);
  counts.splice(first, 0, 1);
}

function editDistance(a, b) {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0];
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = a[i - 1] === b[j - 1] ? diagonal : diagonal + 1;
      diagonal = row[j];
      row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
    }
  }
  return row[b.length];
}

for (let round = 0; round < 10; round++) {
  const text = makeText(60000);
  let start = 0;
  let palindromes = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] !== " ") continue;
    const word = text.slice(start, i);
    tally(word);
    if (reversed(word) === word) palindromes++;
    start = i + 1;
  }
  const middle = known.length >> 1;
  const distance = editDistance(text.slice(0, 1500), text.slice(1500, 3000));
  console.log(`${known.length} ${known[middle]} ${counts[middle]} ${palindromes} ${distance}`);
}
