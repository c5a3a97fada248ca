/** Makes a project of files from the reader's computer. */
import { renderDiagnostic } from "../../diagnostics/render.ts";
import { element } from "../../page/dom.ts";
import { reasonOf } from "../../page/words.ts";
import { decodeSource, UnusableSource } from "../../source/decode.ts";
import { stemOf } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { DEFAULT_SETTINGS, languageOf, type Project, type ProjectFile, parseProject } from "../project.ts";

async function read(file: File): Promise<ProjectFile> {
  return { name: file.name, text: decodeSource(file.name, new Uint8Array(await file.arrayBuffer())).text };
}

/** The main file is a source file that no other one mentions; of several, the first. */
function withMainFirst(files: readonly ProjectFile[]): ProjectFile[] {
  const rank = ({ name }: ProjectFile): number => {
    if (languageOf(name) === undefined) return 2;
    return files.some((other) => other.name !== name && other.text.includes(stemOf(name))) ? 1 : 0;
  };
  return files.toSorted((first, second) => rank(first) - rank(second));
}

export function chooseLocalFiles({ words, locale, notify }: Context, open: (project: Project) => void): void {
  const chooser = element("input", { type: "file", multiple: true });
  chooser.onchange = async () => {
    try {
      const files = await Promise.all([...(chooser.files ?? [])].map(read));
      const project = parseProject({ ...DEFAULT_SETTINGS, files: withMainFirst(files) });
      if (project === undefined) notify(words.mainNeedsLanguage);
      else open(project);
    } catch (error) {
      notify(error instanceof UnusableSource ? renderDiagnostic(error.diagnostic, { locale }) : reasonOf(error));
    }
  };
  chooser.click();
}
