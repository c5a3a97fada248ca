const LINES_A_FUNCTION = 10;

/** Each function calls the one before it twice, so all are reachable and few are worth inlining. */
function functionText(index: number): string {
  const previous = `step${index - 1}`;
  return `int step${index}(int n) {
    int total = ${index};
    if (n <= 0) return table[${index % 64}];
    for (int i = 0; i < n; i++) {
        table[(i + ${index}) % 64] += total;
        total = total * ${2 * index + 3} + (i & 1 ? table[i % 64] : n);
    }
    if (total % ${index + 2} == 0) total += ${previous}(n / 2);
    return total ^ ${previous}(n - 1);
}
`;
}

/** A C program of about so many lines, whose work depends on its arguments. */
export function longProgram(lines: number): string {
  const count = lines / LINES_A_FUNCTION;
  const functions = Array.from({ length: count }, (_, index) => functionText(index + 1));
  const start = "int table[64];\nint step0(int n) { return n; }\n";
  return `${start}${functions.join("")}int main(int argc, char **argv) { return step${count}(argc) == **argv; }\n`;
}
