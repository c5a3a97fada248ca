/** Programs that several of the browser tests run. */

/** Asks for numbers until the input ends. */
export const ADDER = `#include <stdio.h>
int main(void) {
    int n, sum = 0;
    printf("Number? ");
    while (scanf("%d", &n) == 1) printf("%d. Number? ", sum += n);
    printf("Total %d\\n", sum);
    return 0;
}`;

export const ADDER_DIALOGUE = "Number? 40\n40. Number? 2\n42. Number? Total 42\n";

/** Pauses, clears the screen, takes keys with and without waiting, and then sleeps for good. */
export const KEYPAD = `#include <conio.h>
#include <stdio.h>
#include <windows.h>
int main(void) {
    int age;
    scanf("%d", &age);
    system("pause");
    system("cls");
    system("color 1F");
    printf("%d:", age);
    for (int key; (key = getch()) != 'q';) printf(" %d", key);
    gotoxy(1, 3);
    printf("polling");
    while (!kbhit()) Sleep(10);
    printf(" %c ", getch());
    fflush(stdin);
    scanf("%d", &age);
    printf("asleep at %d", age);
    Sleep(1000000);
}`;

/** Reports what its JavaScript can reach. `address` is the test's own server. */
export function prober(address: string): Record<string, string> {
  return {
    "Probe.ll": `linking module Probe is
from IO import all;
function Report(): string is 'report();' endfunction
begin WriteLn(Report()) endmodule`,
    "Probe.mjs": `const attempt = async (use) => use();
const attempts = {
  page: () => document.title,
  storage: () => localStorage.length,
  database: () => indexedDB.open("probe"),
  network: () => fetch(${JSON.stringify(`${address}probe`)}, { mode: "no-cors" }),
};
const reached = [];
for (const [name, use] of Object.entries(attempts)) await attempt(use).then(() => reached.push(name), () => {});
console.log("</script>origin", origin);
export const report = () => "reached [" + reached + "]";`,
  };
}

export const PROBER_CONFINED = "</script>origin null\nreached []\n";

/** Each goes 200,000 calls deep, in a way that no pass turns into a loop, and prints `DEEP_ANSWER`. */
export const DEEP = {
  "deep.c": `#include <stdio.h>
int depth(int n) { return n == 0 ? 0 : depth(n - 1) % 1000 + 1; }
int main(void) { printf("%d\\n", depth(200000)); }`,
  "deep.bol": `class Well
  method depth(n)
  vars below
  begin
    if n eq 0 then
      return 0
    end-if
    n = n - 1
    below = self.depth(n)
    if below eq 1000 then
      below = 0
    end-if
    below = below + 1
    return below
  end-method
end-class
begin
  vars well, n
  well = new Well
  n = 200000
  n = well.depth(n)
  io.print(n)
end`,
  "deep.sn": `Deep {
  class Well {
    int depth(int n) {
      if n == 0 { return 0 }
      int below = depth(n - 1);
      if below == 1000 { return 1 }
      return below + 1
    }
  }
  Well well = new Well();
  print(well.depth(200000))
}`,
  "deep.lgm": `int depth(int n) { if (n == 0) { return 0; } return depth(n - 1) % 1000 + 1; }
print(depth(200000));`,
  "deep.ll": `module deep is
from IO import all;
function Depth(n): integer is
  if n = 0 then return 0 endif;
  return Depth(n - 1) mod 1000 + 1
endfunction;
begin WriteLn(Depth(200000)) endmodule`,
};

export const DEEP_ANSWER = "1000\n";

/** Prints, uses chance, reads and writes a file, all before it goes deep; then says whether its clock went back. */
export const DIVER = String.raw`#include <stdio.h>
#include <stdlib.h>
#include <time.h>
int depth(int n) { return n == 0 ? 0 : depth(n - 1) % 1000 + 1; }
int main(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    int n, secret = now.tv_nsec / 1000 + 1000000;
    clock_t before = clock();
    printf("%d Depth? ", secret);
    scanf("%d", &n);
    FILE *log = fopen("log.txt", "a");
    fprintf(log, "%d\n", n);
    fclose(log);
    printf("%d Again? ", depth(n));
    scanf("%d", &n);
    printf("%d %d %s\n", secret, n, clock() >= before ? "onward" : "back");
}`;

export const DIVER_DIALOGUE = /^(\d{7}) Depth\? 200000\n1000 Again\? 7\n\1 7 onward\n$/;

/** Adds a line to a file, and says how many it holds. Then a 0 makes it fail, and a negative number hang. */
export const DIARY = String.raw`#include <stdio.h>
int main(void) {
    int n, lines = 0;
    scanf("%d", &n);
    FILE *diary = fopen("diário.txt", "a+");
    fprintf(diary, "<b>%d\n", n);
    rewind(diary);
    for (int c; (c = fgetc(diary)) != EOF;) lines += c == '\n';
    fclose(diary);
    printf("%d lines", lines);
    for (volatile int spin = n; spin < 0;) {}
    return 1 / n / 2;
}`;

/** Prints as many lines as it is told to and then half of one, and hangs. */
export const HANGER = String.raw`#include <stdio.h>
int main(void) {
    int count;
    scanf("%d", &count);
    for (int line = 1; line <= count; line++) printf("line %d\n", line);
    printf("and then");
    for (volatile int spin = 1; spin;) {}
}`;

/** Clears the screen, writes over what it wrote, uses colours, takes a key, and fails. */
export const PAINTER = String.raw`#include <conio.h>
#include <stdio.h>
int main(void) {
    printf("cleared away\n\033[2J\033[H");
    printf("\033[31mred\033[0m \033[1;44mon blue\033[0m <i>\n10%%\r100%%\nab\bc\n");
    printf("\033[2;6Hplaced\033[4;1Hkey? ");
    int key = getch();
    printf("%c\n", key);
    return 1 / (key - 'k');
}`;
