// Flat arrays: quicksort in place, merge sort by slices, binary search and a sieve.
let seed = 1;

function random(limit) {
  seed = (seed * 75 + 74) % 65537;
  return seed % limit;
}

function quicksort(v, first, last) {
  if (first >= last) return;
  const pivot = v[(first + last) >> 1];
  let i = first;
  let j = last;
  while (i <= j) {
    while (v[i] < pivot) i++;
    while (v[j] > pivot) j--;
    if (i <= j) {
      const kept = v[i];
      v[i++] = v[j];
      v[j--] = kept;
    }
  }
  quicksort(v, first, j);
  quicksort(v, i, last);
}

function mergeSort(v) {
  const n = v.length;
  if (n < 2) return v;
  const left = mergeSort(v.slice(0, n >> 1));
  const right = mergeSort(v.slice(n >> 1));
  const merged = new Array(n);
  let i = 0;
  let j = 0;
  for (let k = 0; k < n; k++) {
    merged[k] = j === right.length || (i < left.length && left[i] <= right[j]) ? left[i++] : right[j++];
  }
  return merged;
}

function rank(v, key) {
  let first = 0;
  let last = v.length;
  while (first < last) {
    const middle = (first + last) >> 1;
    if (v[middle] < key) first = middle + 1;
    else last = middle;
  }
  return first;
}

function countPrimes(limit) {
  const isPrime = new Uint8Array(limit + 1).fill(1);
  let count = 0;
  for (let n = 2; n <= limit; n++) {
    if (!isPrime[n]) continue;
    count++;
    for (let multiple = 2 * n; multiple <= limit; multiple += n) isPrime[multiple] = 0;
  }
  return count;
}

const size = 100000;
for (let round = 0; round < 10; round++) {
  const numbers = new Array(size);
  for (let i = 0; i < size; i++) numbers[i] = random(1000) * 1000 + random(1000);
  const merged = mergeSort(numbers);
  quicksort(numbers, 0, size - 1);
  let check = 0;
  for (let key = 0; key < 1000000; key += 7) check = (check + rank(numbers, key)) % 1000003;
  console.log(`${merged.every((value, i) => value === numbers[i])} ${check} ${countPrimes(1000000 + round)}`);
}
