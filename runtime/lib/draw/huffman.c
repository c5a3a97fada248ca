/* Writes a block of tokens, with shorter codes for the symbols that it has more of. */
#include "deflate.h"

#define END_OF_BLOCK 256
/* Bytes, the end and lengths share one alphabet, and distances have another. */
#define MAIN_SYMBOLS 286
#define DISTANCE_SYMBOLS 30
#define MOST_SYMBOLS 288
#define LONGEST_CODE 15
/* A block with fewer tokens gains less from codes of its own than it takes to list them. */
#define FEWEST_FOR_OWN_CODES 250

enum { FIXED_CODES = 1, OWN_CODES };

typedef struct {
  uint32_t counts[MOST_SYMBOLS];
  Byte lengths[MOST_SYMBOLS];
  uint16_t codes[MOST_SYMBOLS];
} Alphabet;

/* A length or a distance is a symbol for its range, and then some bits for its place in the range. */
typedef struct {
  int symbol, extra_count, extra;
} Ranged;

static Alphabet main_alphabet, distance_alphabet;

static struct {
  Bytes *target;
  uint32_t waiting;
  int count;
} bits;

/* The lowest first. */
static void put_bits(uint32_t value, int count) {
  bits.waiting |= value << bits.count;
  for (bits.count += count; bits.count >= 8; bits.count -= 8, bits.waiting >>= 8) {
    *(Byte *)__extend_bytes(bits.target, 1) = bits.waiting;
  }
}

static uint32_t reversed(uint32_t code, int length) {
  uint32_t result = 0;
  for (; length > 0; length--, code >>= 1) result = result << 1 | (code & 1);
  return result;
}

/* The ranges double in size after every `1 << kept_bits` of them. */
static Ranged ranged(int value, int kept_bits, int first_symbol) {
  int extra_count = MAXIMUM(0, 31 - __builtin_clz(value | 1) - kept_bits);
  return (Ranged){first_symbol + (extra_count << kept_bits) + (value >> extra_count), extra_count,
                  value & ((1 << extra_count) - 1)};
}

static Ranged ranged_length(int length) {
  return length == LONGEST_REPEAT ? (Ranged){MAIN_SYMBOLS - 1} : ranged(length - SHORTEST_REPEAT, 2, END_OF_BLOCK + 1);
}

static Ranged ranged_distance(int distance) {
  return ranged(distance - 1, 1, 0);
}

/* Takes the lightest of the trees that are left out of their list. */
static int take_lightest(int *trees, int *count, const uint32_t *weights) {
  int best = 0;
  for (int index = 1; index < *count; index++) {
    if (weights[trees[index]] < weights[trees[best]]) best = index;
  }
  int tree = trees[best];
  trees[best] = trees[--*count];
  return tree;
}

/* Huffman's method. Gives false if a code is too long. */
static bool find_lengths(Alphabet *alphabet) {
  static uint32_t weights[2 * MOST_SYMBOLS];
  static int trees[MOST_SYMBOLS], parents[2 * MOST_SYMBOLS];
  int count = 0, next = MOST_SYMBOLS;
  memset(parents, 0, sizeof parents);
  for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) {
    if ((weights[symbol] = alphabet->counts[symbol])) trees[count++] = symbol;
  }
  for (; count > 1; next++) {
    int first = take_lightest(trees, &count, weights), second = take_lightest(trees, &count, weights);
    weights[next] = weights[first] + weights[second];
    trees[count++] = parents[first] = parents[second] = next;
  }
  for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) {
    int length = 0;
    for (int node = symbol; parents[node]; node = parents[node]) length++;
    if (length > LONGEST_CODE) return false;
    alphabet->lengths[symbol] = length;
  }
  return true;
}

static void fit_lengths(Alphabet *alphabet) {
  /* A code needs two symbols to tell apart. */
  alphabet->counts[0] |= 1;
  alphabet->counts[1] |= 1;
  /* Counts that are more alike give a shallower tree. */
  while (!find_lengths(alphabet)) {
    for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) alphabet->counts[symbol] = (alphabet->counts[symbol] + 1) / 2;
  }
}

/* Codes go up with their length, and then with their symbol, so the lengths say it all. */
static void assign_codes(Alphabet *alphabet) {
  uint32_t totals[LONGEST_CODE + 1] = {0}, next[LONGEST_CODE + 1] = {0};
  for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) totals[alphabet->lengths[symbol]]++;
  for (int length = 2; length <= LONGEST_CODE; length++) next[length] = (next[length - 1] + totals[length - 1]) << 1;
  for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) {
    int length = alphabet->lengths[symbol];
    alphabet->codes[symbol] = reversed(next[length]++, length);
  }
}

static void use_fixed_codes(void) {
  for (int symbol = 0; symbol < MOST_SYMBOLS; symbol++) {
    main_alphabet.lengths[symbol] = symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8;
    distance_alphabet.lengths[symbol] = symbol < DISTANCE_SYMBOLS ? 5 : 0;
  }
}

static void put_own_codes(const Token *tokens, int count) {
  memset(main_alphabet.counts, 0, sizeof main_alphabet.counts);
  memset(distance_alphabet.counts, 0, sizeof distance_alphabet.counts);
  main_alphabet.counts[END_OF_BLOCK] = 1;
  for (const Token *token = tokens; token < tokens + count; token++) {
    main_alphabet.counts[token->distance ? ranged_length(token->value).symbol : token->value]++;
    if (token->distance) distance_alphabet.counts[ranged_distance(token->distance).symbol]++;
  }
  fit_lengths(&main_alphabet);
  fit_lengths(&distance_alphabet);

  put_bits(MAIN_SYMBOLS - 257, 5);
  put_bits(DISTANCE_SYMBOLS - 1, 5);
  /* The lengths have a code too, of 19 symbols. Ours gives none to the three that stand for runs, and 4 bits to the rest. */
  put_bits(19 - 4, 4);
  for (int symbol = 0; symbol < 19; symbol++) put_bits(symbol < 3 ? 0 : 4, 3);
  for (int symbol = 0; symbol < MAIN_SYMBOLS; symbol++) put_bits(reversed(main_alphabet.lengths[symbol], 4), 4);
  for (int symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) put_bits(reversed(distance_alphabet.lengths[symbol], 4), 4);
}

static void put_symbol(const Alphabet *alphabet, int symbol) {
  put_bits(alphabet->codes[symbol], alphabet->lengths[symbol]);
}

static void put_ranged(const Alphabet *alphabet, Ranged value) {
  put_symbol(alphabet, value.symbol);
  put_bits(value.extra, value.extra_count);
}

void __put_block(Bytes *target, const Token *tokens, int count, bool is_last) {
  bool has_own_codes = count >= FEWEST_FOR_OWN_CODES;
  bits.target = target;
  put_bits(is_last, 1);
  put_bits(has_own_codes ? OWN_CODES : FIXED_CODES, 2);
  if (has_own_codes) put_own_codes(tokens, count);
  else use_fixed_codes();
  assign_codes(&main_alphabet);
  assign_codes(&distance_alphabet);
  for (const Token *token = tokens; token < tokens + count; token++) {
    if (token->distance) {
      put_ranged(&main_alphabet, ranged_length(token->value));
      put_ranged(&distance_alphabet, ranged_distance(token->distance));
    } else {
      put_symbol(&main_alphabet, token->value);
    }
  }
  put_symbol(&main_alphabet, END_OF_BLOCK);
  if (is_last) put_bits(0, -bits.count & 7);
}
