/** Keys and the screen, in a real pseudo-terminal. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/index.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { HAS_SCRIPT, inShell } from "./command.ts";
import { cProgram } from "./samples.ts";

const test = suite("the terminal");
const terminalTest = needing(test, HAS_SCRIPT, "Linux's `script`");

const HEADERS = ["conio", "fcntl", "sys/select", "termios", "unistd", "windows"].map((name) => `#include <${name}.h>`);
const CLEAR = "\x1b[H\x1b[2J\x1b[3J";
const RESET = "\x1b[0m\x1b[?25h";
const INTERPRETED = '"$CRUZEIRO" run -w --interpret a.c';

/** The shell outlives Ctrl-C, to say how the command ended and whether the terminal's modes are what they were. */
const WRAPPER = `trap : INT; before=$(stty -g); "$NODE" "$@"; printf "|%s" $?
  [ "$before" = "$(stty -g)" ] || printf " and the terminal is not restored"`;

/** Types each answer when its cue has appeared, and gives the screen. */
async function converse(body: string, exchanges: readonly (readonly string[])[], command = INTERPRETED) {
  const source = cProgram(body, HEADERS.join("\n"));
  const script = command === "a.mjs" ? await compile({ files: { "a.c": source }, emit: ["js"], level: 0 }) : undefined;
  return inScratchFolder({ "a.c": source, "a.mjs": script?.js ?? "", "wrapper.sh": WRAPPER }, async (cwd) => {
    const session = inShell(`script -qec 'exec sh wrapper.sh ${command}' /dev/null`, { cwd, env: { NO_COLOR: "1" } });
    for (const [cue, answer] of exchanges) {
      await session.until("stdout", cue);
      session.child.stdin.write(answer);
    }
    return (await session.ended).stdout.replaceAll("\r\n", "\n");
  });
}

const MENU = `int age, more;
  printf("age? "); scanf("%d", &age);
  system("PAUSE"); system("cls || clear");
  printf("key? "); int key = getch();
  printf("more? "); scanf("%d", &more);
  printf("%d %c %d", age, key, more);`;

for (const command of [INTERPRETED, '"$CRUZEIRO" run --timeout 100 a.c', "a.mjs"]) {
  terminalTest(`${command}: keys need no Enter and do not show, and lines between them do`, async () => {
    const exchanges = [
      ["age? ", "20\r"],
      ["continue", "ç"],
      ["key? ", "k"],
      ["more? ", "9\x7f8\r"],
    ];
    const screen = await converse(MENU, exchanges, command);
    assert.is(screen, `age? 20\nPress any key to continue . . . \n${CLEAR}key? more? 9\b \b8\n20 k 8|0`);
  });
}

terminalTest("keys have the codes of Windows", async () => {
  const body = 'kbhit(); printf("go:"); for (int key; (key = getch()) != \'q\';) printf(" %d", key); getche();';
  const exchanges = [
    ["go:", "\r\x7f\x1b[A\x1bOD\x1b[3~"],
    ["83", "\x1b"],
    ["27", "qe"],
  ];
  assert.is(await converse(body, exchanges), "go: 13 8 224 72 224 75 224 83 27e|0");
});

terminalTest("kbhit does not wait, and keys pressed ahead reach the next line", async () => {
  const body = `char line[9]; printf("%d go", kbhit()); while (!kbhit()) Sleep(5);
    printf(" %c ", getch()); fgets(line, sizeof line, stdin); printf("%s", line);`;
  assert.is(await converse(body, [["go", "xyz\r"]]), "0 go x yz\n|0");
});

terminalTest("fflush and setbuf of stdin drop the rest of the typed line", async () => {
  const body = `int number; printf("a? "); scanf("%d", &number); fflush(stdin);
    printf("b? "); int letter = getchar(); setbuf(stdin, NULL); printf("c? "); printf("%d%c%c", number, letter, getchar());`;
  const exchanges = [
    ["a? ", "1 2\r"],
    ["b? ", "sim\r"],
    ["c? ", "n\r"],
  ];
  assert.is(await converse(body, exchanges), "a? 1 2\nb? sim\nc? n\n1sn|0");
});

terminalTest("system carries out the commands of a console, and no others", async () => {
  const body = `const char *lines[] = {" Clear ", "@cls&&color 1F", "ls; color", "color 22", "color xyz", "ls && cls", "paused", ""};
    for (int index = 0; index < 8; index++) printf("(%d)", system(lines[index]));
    kbhit(); printf("go"); printf("(%d)", system("pause > NUL"));`;
  const screen = `${CLEAR}(0)${CLEAR}\x1b[97m\x1b[44m\x1b[J(0)\x1b[0m\x1b[J(0)(-1)(-1)(-1)(-1)(-1)go(0)${RESET}|0`;
  assert.is(await converse(body, [["go", "\x1b[B"]]), screen);
});

terminalTest("with --windows, the pause speaks Portuguese", async () => {
  const screen = await converse('system("pause");', [["continuar", " "]], `${INTERPRETED} --windows`);
  assert.is(screen, "Pressione qualquer tecla para continuar. . . \n|0");
});

terminalTest("the cursor and the colours follow conio.h and windows.h", async () => {
  const body = `HANDLE screen = GetStdHandle(STD_OUTPUT_HANDLE); gotoxy(3, 4); textcolor(RED);
    SetConsoleCursorPosition(screen, (COORD){0, 1}); SetConsoleTextAttribute(screen, FOREGROUND_BLUE | BACKGROUND_GREEN);
    SetConsoleCursorInfo(screen, &(CONSOLE_CURSOR_INFO){1, FALSE}); CONSOLE_SCREEN_BUFFER_INFO now;
    GetConsoleScreenBufferInfo(screen, &now); system("title A b"); printf("%d %x", isatty(1), now.wAttributes);`;
  assert.is(
    await converse(body, []),
    `\x1b[4;3H\x1b[31m\x1b[2;1H\x1b[34m\x1b[42m\x1b[?25l\x1b]0;A b\x071 21${RESET}|0`,
  );
});

const DISTURBS = 'textcolor(RED); kbhit(); puts("go");';

for (const [ending, body, answer, status, options] of [
  ["Ctrl-C in a wait for a key", `${DISTURBS} getch();`, "\x03", 130, ""],
  ["Ctrl-C in an endless loop", `${DISTURBS} for (;;) {}`, "\x03", 130, ""],
  ["Ctrl-C in a sleep, with no key asked for", 'textcolor(RED); printf("go"); sleep(1000);', "\x03", 130, ""],
  ["a run-time error", `${DISTURBS} getch(); return 1 / (argc - 1);`, "k", 70, ""],
  ["a time limit in a wait for a key", `${DISTURBS} getch();`, "", 70, "--timeout 2"],
] as const) {
  terminalTest(`the terminal is restored after ${ending}`, async () => {
    const screen = await converse(body, [["go", answer]], `${INTERPRETED} ${options}`);
    assert.is(screen.slice(screen.lastIndexOf("\x1b[0m")), `${RESET}|${status}`);
  });
}

terminalTest("a program makes its own keys and passwords with termios.h", async () => {
  const body = `struct termios usual, modes; char word[9]; fd_set keys;
    tcgetattr(0, &usual); modes = usual;
    modes.c_lflag &= ~ECHO; tcsetattr(0, TCSANOW, &modes);
    printf("word? "); scanf("%s%*c", word);
    modes.c_lflag &= ~ICANON; tcsetattr(0, TCSANOW, &modes);
    fcntl(0, F_SETFL, O_NONBLOCK); printf("%d key? ", getchar()); fcntl(0, F_SETFL, 0);
    FD_ZERO(&keys); FD_SET(0, &keys); printf("%d ", select(1, &keys, NULL, NULL, NULL));
    printf("%d ", getchar());
    tcsetattr(0, TCSANOW, &usual);
    printf("line? "); printf("%s %c", word, getchar());`;
  const exchanges = [
    ["word? ", "sé\x7fi\r"],
    ["key? ", "\r"],
    ["line? ", "z\r"],
  ];
  assert.is(await converse(body, exchanges), "word? -1 key? 1 10 line? z\nsi z|0");
});

test.run();
