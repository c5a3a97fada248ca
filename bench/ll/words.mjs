const LETTERS = "aeioubcdlmnprst";
const TEXT_LENGTH = 1500000;
const COMPARED_WORDS = 600;

function randomText() {
  let seed = 7;
  let text = "";
  for (let i = 1; i <= TEXT_LENGTH; i++) {
    seed = (seed * 75 + 74 + (i % 11)) % 65537;
    text += seed % 6 === 0 ? " " : LETTERS[seed % LETTERS.length];
  }
  return text;
}

function* split(text) {
  for (let first = 0; first < text.length; ) {
    const space = text.indexOf(" ", first);
    const past = space < 0 ? text.length : space;
    yield text.slice(first, past);
    first = past + 1;
  }
}

function editDistance(a, b) {
  const row = new Array(b.length + 1);
  for (let j = 0; j <= b.length; j++) row[j] = j;
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0];
    row[0] = i + 1;
    for (let j = 0; j < b.length; j++) {
      const replaced = a.charCodeAt(i) === b.charCodeAt(j) ? diagonal : diagonal + 1;
      diagonal = row[j + 1];
      row[j + 1] = Math.min(replaced, Math.min(diagonal, row[j]) + 1);
    }
  }
  return row[b.length];
}

const counts = new Map();
for (const word of split(randomText())) counts.set(word, (counts.get(word) ?? 0) + 1);
const chosen = [...counts.keys()].slice(0, COMPARED_WORDS);
let checksum = counts.size;
for (const a of chosen) {
  for (const b of chosen) checksum = (checksum + counts.get(a) * editDistance(a, b)) % 1000003;
}
console.log(checksum);
