/** The prescan and the grammar both read C's declarations. They must find the same items, declaring the same names. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostic.ts";
import type { Declaration, TopLevelItem } from "../../../src/languages/ita/syntax/ast.ts";
import { parseProgram } from "../../../src/languages/ita/syntax/parse.ts";
import { UnitScanner } from "../../../src/languages/ita/syntax/prescan/program.ts";
import { SourceFile } from "../../../src/source/file.ts";
import { joinPath } from "../../../src/source/paths.ts";
import { corpusOf } from "../../ide/corpus.ts";

/** Those in the definitions of fields too, since a struct is no scope. */
function enumeratorsOf({ specifiers: { type } }: Pick<Declaration, "specifiers">): string[] {
  if (type?.kind === "enum") return type.enumerators?.map(({ name }) => `value ${name.text}`) ?? [];
  const members = type?.kind === "struct" || type?.kind === "union" ? (type.members ?? []) : [];
  return members.flatMap((member) => (member.kind === "declaration" ? enumeratorsOf(member) : []));
}

function namesOf(item: TopLevelItem): string[] {
  if (item.kind === "class" || item.kind === "classAnnouncement") return [`type ${item.name.text}`];
  if (item.kind !== "function" && item.kind !== "declaration") return [];
  const kind = item.specifiers.storage === "typedef" ? "type" : "value";
  const declarators = item.kind === "function" ? [item] : item.declarators;
  const own = declarators.flatMap(({ declarator: { name, owner } }) =>
    name && !owner ? [`${kind} ${name.text}`] : [],
  );
  return [...new Set([...enumeratorsOf(item), ...own])];
}

test("the prescan and the grammar agree on every correct program", () => {
  let compared = 0;
  for (const { name, files, roots, options } of corpusOf("ita").filter(({ isCorrect }) => isCorrect)) {
    const sources = new Map(Object.entries(files).map(([path, text]) => [path, new SourceFile(path, text)]));
    const read = (path: string) => sources.get(joinPath("", path));
    const diagnostics = new Diagnostics();
    const request = {
      roots: roots.flatMap((root) => read(root) ?? []),
      read,
      options: { ...DEFAULT_OPTIONS, ...options },
      diagnostics,
    };
    for (const { file, items } of parseProgram(request)?.units ?? []) {
      const isOwn = (span: { file: SourceFile }) => span.file === file;
      const scanned = new UnitScanner(request).scan(file, diagnostics)?.items ?? [];
      const byPrescan = scanned
        .filter(({ tokens: [first] }) => isOwn(first.span) && first.type !== ";" && first.type !== "asm")
        .map(({ names }) => [...names].map(([text, kind]) => `${kind} ${text}`));
      const byGrammar = items.filter(({ span }) => isOwn(span)).map(namesOf);
      assert.equal(byPrescan, byGrammar, name);
      compared += byGrammar.length;
    }
    assert.is(diagnostics.errorCount, 0, name);
  }
  assert.ok(compared > 1000);
});

test.run();
