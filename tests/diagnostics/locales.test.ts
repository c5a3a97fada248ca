/** Reads every `{ en, pt }` in the source, and finds those that say less in one language than in the other. */
import { readFileSync } from "node:fs";
import { type AnyNode, parse } from "acorn";
import { transformSync } from "esbuild";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";

const test = suite("locales");

function nodesIn(value: unknown, found: AnyNode[] = []): AnyNode[] {
  if (typeof value !== "object" || value === null) return found;
  if ("type" in value) found.push(value as AnyNode);
  for (const child of Object.values(value)) nodesIn(child, found);
  return found;
}

/** The words of a plain string or a template, without the code that they quote. */
function proseOf(node: AnyNode): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return node.value.replace(/`[^`]*`/g, "``");
  if (node.type !== "TemplateLiteral") return undefined;
  return node.quasis
    .map(({ value }) => value.cooked)
    .join("_")
    .replace(/`[^`]*`/g, "``");
}

function reads(node: AnyNode, locale: string): boolean {
  return nodesIn(node).some(
    (inner) =>
      inner.type === "MemberExpression" && inner.property.type === "Identifier" && inner.property.name === locale,
  );
}

/** The variables that a template shows as they are. */
function detailsOf(node: AnyNode): string[] {
  if (node.type !== "TemplateLiteral") return [];
  return node.expressions.flatMap((inner) => (inner.type === "Identifier" ? inner.name : []));
}

function faultOf(en: AnyNode | undefined, pt: AnyNode | undefined): string | undefined {
  if (en === undefined || pt === undefined) return "one locale is missing";
  const [english, portuguese] = [proseOf(en), proseOf(pt)];
  if ((english === "") !== (portuguese === "") && /\w \w+ \w/.test(`${english}${portuguese}`)) return "one is empty";
  if (english === portuguese && /[a-z]{2} [a-z]+ [a-z]{2}/.test(english ?? "")) return "it is not translated";
  if (reads(en, "pt") || reads(pt, "en")) return "one locale quotes the other";
  const counts = [detailsOf(en), detailsOf(pt)].map(({ length }) => length);
  const isBare = [en, pt].some((node) => node.type === "Literal");
  return isBare && counts[0] !== counts[1] ? "one locale leaves out the details" : undefined;
}

function audit(source: string): { count: number; faults: string[] } {
  const { code } = transformSync(source, { loader: "ts", charset: "utf8" });
  const texts = nodesIn(parse(code, { ecmaVersion: "latest", sourceType: "module" })).flatMap((node) => {
    if (node.type !== "ObjectExpression") return [];
    const [en, pt] = ["en", "pt"].map((locale) =>
      node.properties
        .filter((property) => property.type === "Property")
        .find(({ key }) => key.type === "Identifier" && key.name === locale),
    );
    return en || pt ? [{ fault: faultOf(en?.value, pt?.value), text: code.slice(node.start, node.end) }] : [];
  });
  return { count: texts.length, faults: texts.flatMap(({ fault, text }) => (fault ? `${fault}: ${text}` : [])) };
}

test("every message is in English and in Portuguese", () => {
  const audits = filesUnder("src")
    .filter((path) => path.endsWith(".ts"))
    .map((path) => ({ path, source: readFileSync(path, "utf8") }))
    .filter(({ source }) => /\b(en|pt):/.test(source))
    .map(({ path, source }) => ({ path, ...audit(source) }));
  assert.ok(audits.reduce((sum, { count }) => sum + count, 0) > 1000);
  assert.is(audits.flatMap(({ path, faults }) => faults.map((fault) => `${path}: ${fault}`)).join("\n"), "");
});

test("each kind of omission is noticed", () => {
  for (const text of [
    '{ en: "no such name" }',
    '{ en: "no such name", pt: "" }',
    '{ en: "no such name", pt: "no such name" }',
    '{ en: "not " + kind.en, pt: "não " + kind.en }',
    `{ en: \`no name \${name}\`, pt: "nome desconhecido" }`,
  ]) {
    assert.is(audit(`export const message = ${text};`).faults.length, 1, text);
  }
});

test.run();
