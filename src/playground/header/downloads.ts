import { element } from "../../page/dom.ts";
import { save } from "../../page/files/save.ts";
import { ELEMENT_NAME, pageOf } from "../../page/html.ts";
import { reasonOf } from "../../page/trouble.ts";
import { fileNameOf, stemOf } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { bytesOfFile, isSourceName, type ProjectFile } from "../files.ts";
import { contentsOf, isChecked, type Project } from "../project.ts";
import { packProject } from "../storage/zip.ts";
import { type Menu, menu, menuItem } from "./menu.ts";
import { belongingsOf } from "./page-belongings.ts";

async function download({ compiler, locale, words, project, notify }: Context, kind: "wasm" | "html"): Promise<void> {
  const name = stemOf(project().files[0].name);
  try {
    const { wasm, script } = await compiler.compile(project(), locale);
    if (wasm === undefined) notify(words.nothingToDownload);
    else if (kind === "wasm") save(`${name}.wasm`, wasm);
    else {
      const content = { name, locale, wasm, script, ...belongingsOf(project()) };
      save(`${name}.html`, pageOf(content, await compiler.site.text(`${ELEMENT_NAME}.js`)));
    }
  } catch (error) {
    notify(words.compilerFailed(reasonOf(error, locale)));
  }
}

function zipNameOf({ title, files }: Project): string {
  return `${title?.replace(/[\p{Cc}<>:"/\\|?*]/gu, "-") ?? stemOf(files[0].name)}.zip`;
}

/** The work must be saved even if the compiler cannot say which files are linked. */
export async function downloadProject(context: Context): Promise<void> {
  const project = context.project();
  const [{ name: main }] = project.files;
  const { units } = await context.compiler.ask("plan", contentsOf(project), main).catch(() => ({ units: [main] }));
  save(zipNameOf(project), packProject(project, units));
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
  const source = (file: ProjectFile): HTMLElement =>
    menuItem(file.name, words.downloads[isSourceName(file.name) ? "source" : "data"], () =>
      save(fileNameOf(file.name), bytesOfFile(file).slice()),
    );
  const made = menu(words.download, "download", () => [
    menuItem(zipNameOf(context.project()), words.downloads.zip, () => downloadProject(context).then(made.close)),
    item("wasm"),
    item("html"),
    ...context.project().files.map(source),
  ]);
  return made;
}
