import type { PageContent } from "../../page/html.ts";
import { extensionOf } from "../../source/paths.ts";
import { isSourceName } from "../files.ts";
import { contentsOf, type Project } from "../project.ts";

/** What a downloaded page needs to run as the project does here. A page is handed out, so it gets no source text. */
export function belongingsOf(project: Project): Pick<PageContent, "files" | "args" | "input"> {
  const files = project.files.filter(({ name }) => !isSourceName(name) && extensionOf(name) !== ".mjs");
  return { files: contentsOf({ files }), args: project.arguments, input: project.input };
}
