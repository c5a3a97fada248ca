/** What the project's top level and each front end hold, and the things that only one file may do. */

/** The shape that the project's owner fixed. */
const REQUIRED = ["package.json", "tsconfig.json", "src", "grammar", "runtime", "bin", "tests", "wasm-out"];
const OTHER_FOLDERS = [".ci", "bench", "docs", "examples", "scripts"];
/**
 * The build rewrites Binaryen's script, and the parser reads Nearley's private table. Later releases of Playwright send
 * a command that Debian's Firefox does not know.
 */
const PINNED = ["binaryen", "nearley", "playwright-core"];

const MONOPOLIES = [
  { use: /\bsetFlagsFromString\b|"--(no-)?(liftoff|wasm-)/, owner: "src/host/node/engine.ts", what: "give V8 a flag" },
  { use: /process\.platform [!=]==|"win32"/, owner: "src/host/node/platform.ts", what: "ask which system it is on" },
];

/** `paths` are all the files of the project. */
export function topLevelFaults(paths: readonly string[]): string[] {
  const names = new Set(paths.map((path) => path.split("/")[0]));
  const folders = new Set(paths.filter((path) => path.includes("/")).map((path) => path.split("/")[0]));
  return [
    ...REQUIRED.filter((name) => !names.has(name)).map((name) => `${name} must be at the top level`),
    ...[...folders]
      .filter((name) => !REQUIRED.includes(name) && !OTHER_FOLDERS.includes(name))
      .map((name) => `${name} must not be at the top level`),
  ];
}

/** What every front end has, as a file or as a folder of that name. CONTRIBUTING.md says what each is for. */
const FRONT_END_PARTS = [
  ...["lexer", "notation", "layout", "parse", "ast", "actions", "mistakes"].map((name) => `syntax/${name}`),
  ...["check/program", "check/tree", "check/symbols", "lower/program", "lower/frame"],
  ...["messages/syntax", "messages/faults", "messages/portugol", "explanations/index", "index"],
];

export function frontEndFaults(paths: readonly string[]): string[] {
  const folders = new Set(paths.flatMap((path) => /^src\/languages\/(?!shared\/)[^/]+\//.exec(path)?.[0] ?? []));
  const wanted = [...folders].flatMap((folder) => FRONT_END_PARTS.map((part) => folder + part));
  const isPresent = (part: string): boolean =>
    paths.some((path) => path === `${part}.ts` || path.startsWith(`${part}/`));
  return wanted.filter((part) => !isPresent(part)).map((part) => `${part}.ts is missing`);
}

export function pinningFaults(versions: Readonly<Record<string, string>>): string[] {
  return PINNED.filter((name) => !/^\d+\.\d+\.\d+$/.test(versions[name])).map(
    (name) => `${name} must be pinned exactly`,
  );
}

export function monopolyFaults(path: string, text: string): string[] {
  const broken = MONOPOLIES.filter(({ use, owner }) => path !== owner && use.test(text));
  return broken.map(({ owner, what }) => `${path} must not ${what}: that is for ${owner}`);
}
