/** The editor's open documents and the disk, as the files of a workspace. Unsaved text wins. */
import { readdirSync, readFileSync } from "node:fs";
import type { TextDocuments } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { languageOfPart } from "../../compiler/check.ts";
import { platform } from "../../host/node/platform.ts";
import { statusOf } from "../../host/node/system.ts";
import type { Content } from "../../ide/analysis.ts";
import type { Files } from "../../ide/workspace.ts";
import type { Language } from "../../languages/language.ts";
import { languageAndExtension } from "../../languages/registry.ts";
import { LARGEST_SOURCE_BYTES } from "../../source/decode.ts";
import { directoryOf, joinPath } from "../../source/paths.ts";

/** A workspace may be a home folder, so the search for neighbours gives up. */
const MOST_FOLDERS = 300;
const MOST_NEIGHBOURS = 1000;

/** Where documents that are on no disk are taken to be. */
const NOWHERE = "/.unsaved/";

function entriesOf(folder: string): { files: string[]; folders: string[] } {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !/^\.|^node_modules$/.test(name));
    const paths = (isFolder: boolean): string[] =>
      entries.filter((entry) => entry.isDirectory() === isFolder).map(({ name }) => joinPath(folder, name));
    return { files: paths(false), folders: paths(true) };
  } catch {
    return { files: [], folders: [] };
  }
}

export function pathOfFile(uri: string): string {
  return joinPath("", platform().portablePath(URI.parse(uri).fsPath));
}

export class Documents implements Files {
  /** The workspace's folders. */
  roots: readonly string[] = [];

  constructor(private readonly open: TextDocuments<TextDocument>) {}

  pathOf(uri: string): string {
    if (uri.startsWith("file:")) return pathOfFile(uri);
    const extension = languageAndExtension(this.open.get(uri)?.languageId)?.extension ?? "";
    return `${NOWHERE}${encodeURIComponent(uri)}${languageOfPart(uri) === undefined ? extension : ""}`;
  }

  /** Editors differ in what they escape, so an open document keeps the spelling that its editor gave. */
  uriOf(path: string): string {
    return this.documentAt(path)?.uri ?? URI.file(path).toString();
  }

  documentAt(path: string): TextDocument | undefined {
    return this.open.all().find(({ uri }) => this.pathOf(uri) === path);
  }

  read(path: string): Content | undefined {
    const document = this.documentAt(path);
    if (document !== undefined) return document.getText();
    const status = statusOf(path);
    try {
      return status?.isFile() && status.size <= LARGEST_SOURCE_BYTES ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  }

  languageOf(path: string): Language | undefined {
    return languageAndExtension(this.documentAt(path)?.languageId)?.language;
  }

  /** The nearest first: open documents, the file's folder, and the rest of its workspace. */
  neighboursOf(path: string): string[] {
    const found = new Set(this.open.keys().map((uri) => this.pathOf(uri)));
    const roots = this.roots.filter((root) => path.startsWith(`${root}/`));
    const folders = new Set([joinPath("", directoryOf(path)), ...roots]);
    for (const folder of folders) {
      const entries = entriesOf(folder);
      for (const file of entries.files) if (languageOfPart(file) !== undefined) found.add(file);
      for (const inner of entries.folders) if (roots.length > 0 && folders.size < MOST_FOLDERS) folders.add(inner);
    }
    return [...found].slice(0, MOST_NEIGHBOURS);
  }
}
