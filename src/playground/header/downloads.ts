import { element } from "../../page/dom.ts";
import { ELEMENT_NAME, pageOf } from "../../page/html.ts";
import { reasonOf } from "../../page/words.ts";
import { fileNameOf, stemOf } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { isChecked, type ProjectFile } from "../project.ts";
import { type Menu, menu, menuItem } from "./menu.ts";

/** A browser reads a download's URL some time after the click. */
const URL_LIFE_MS = 60_000;

function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}

async function download({ compiler, locale, words, project, notify }: Context, kind: "wasm" | "html"): Promise<void> {
  const name = stemOf(project().files[0].name);
  try {
    const { wasm, script } = await compiler.compile(project(), locale);
    if (wasm === undefined) notify(words.nothingToDownload);
    else if (kind === "wasm") save(`${name}.wasm`, wasm);
    else save(`${name}.html`, pageOf({ name, locale, wasm, script }, await compiler.site.text(`${ELEMENT_NAME}.js`)));
  } catch (error) {
    notify(words.compilerFailed(reasonOf(error)));
  }
}

export function downloadMenu(context: Context): Menu {
  const { words, compiler } = context;
  const item = (kind: "wasm" | "html"): HTMLElement => {
    const project = context.project();
    const hint = words.downloads[kind] + (isChecked(project) ? ` (${words.withChecks})` : "");
    const row = menuItem(`${stemOf(project.files[0].name)}.${kind}`, hint, async () => {
      row.append(element("small", {}, compiler.hasBinaryen ? words.compiling : words.loadingCompiler));
      await download(context, kind);
      made.close();
    });
    return row;
  };
  const source = ({ name, text }: ProjectFile): HTMLElement =>
    menuItem(name, words.downloads.source, () => save(fileNameOf(name), text));
  const made = menu(words.download, "download", () => [
    item("wasm"),
    item("html"),
    ...context.project().files.map(source),
  ]);
  return made;
}
