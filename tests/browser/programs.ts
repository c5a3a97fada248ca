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
