/**
 * A whole project as a zip. Beside the files lies `cruzeiro.json`, the JSON of `{ version, command, project }`: the
 * project has names in place of its files and of its input. Every later release must open version 1.
 */
import { strFromU8, strToU8, zipSync } from "fflate";
import { bytesOfFile } from "../files.ts";
import type { Project } from "../project.ts";
import { commandOf } from "./command.ts";

const VERSION = 1;
/** They take a `_` in front for as long as the project has a file of that name. */
const [MANIFEST, INPUT] = ["cruzeiro.json", "cruzeiro.in"];

export interface Unpacked {
  /** By path, in the project's order if the zip tells it. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The other fields of the project, still to be parsed, if it was the playground that made the zip. */
  readonly rest?: object;
}

/** `units` are the files that a command would name. */
export function packProject(project: Project, units: readonly string[]): Uint8Array<ArrayBuffer> {
  const names = project.files.map(({ name }) => name);
  const free = (name: string): string => (names.includes(name) ? free(`_${name}`) : name);
  const input = project.input === "" ? undefined : free(INPUT);
  const manifest = {
    version: VERSION,
    command: commandOf(project, units, input),
    project: { ...project, files: names, input },
  };
  const entries = [
    ...project.files.map((file) => [file.name, bytesOfFile(file)]),
    ...(input === undefined ? [] : [[input, strToU8(project.input)]]),
    [free(MANIFEST), strToU8(`${JSON.stringify(manifest, undefined, 2)}\n`)],
  ];
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

export function isManifest(path: string): boolean {
  return path.replace(/^_+/, "") === MANIFEST;
}

function projectIn(manifest: Uint8Array): Record<string, unknown> | undefined {
  try {
    const { version, project } = JSON.parse(strFromU8(manifest));
    return version === VERSION && Array.isArray(project.files) ? project : undefined;
  } catch {
    return undefined;
  }
}

/** Takes the manifest and the input out of the files of a zip, or of the folder that it was unpacked to. */
export function withoutManifest(all: ReadonlyMap<string, Uint8Array>): Unpacked {
  const names = [...all.keys()].filter(isManifest);
  const [manifest] = names.sort((first, second) => second.length - first.length);
  const project = manifest === undefined ? undefined : projectIn(all.get(manifest) as Uint8Array);
  if (project === undefined) return { files: all };
  const order = new Set([...(project.files as string[]), ...all.keys()]);
  const files = [...order].flatMap((name) => {
    const bytes = name === manifest || name === project.input ? undefined : all.get(name);
    return bytes === undefined ? [] : [[name, bytes] as const];
  });
  return {
    files: new Map(files),
    rest: { ...project, input: strFromU8(all.get(String(project.input)) ?? new Uint8Array()) },
  };
}
