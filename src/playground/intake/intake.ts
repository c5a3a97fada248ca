/** Brings files into the present project, or makes a new one of them. */
import type { Content } from "../../host/memory.ts";
import { button } from "../../page/dom.ts";
import { reasonOf } from "../../page/trouble.ts";
import { areSameBytes } from "../../source/encode.ts";
import type { Context } from "../context.ts";
import type { Workspace } from "../editor/workspace.ts";
import { bytesOfFile, type ProjectFile } from "../files.ts";
import type { Notice } from "../notice.ts";
import { contentsOf, DEFAULT_SETTINGS, languageOf, type Project, parseProject, withMain } from "../project.ts";
import { Batch } from "./batch.ts";
import type { LocalFile } from "./local-files.ts";

export interface Destination {
  readonly workspace: Workspace;
  readonly notice: Notice;
  openNew(project: Project): void;
}

export class Intake {
  constructor(
    private readonly context: Context,
    private readonly destination: Destination,
  ) {}

  open(local: Promise<LocalFile[]>): Promise<void> {
    return this.#read(local, (batch) => this.#open(batch));
  }

  /** A zip or a folder that holds a whole program is a project of its own. */
  add(local: Promise<LocalFile[]>): Promise<void> {
    const isProject = async (batch: Batch): Promise<boolean> =>
      batch.rest !== undefined || (batch.isBundle && this.context.compiler.ask("startsProgram", contentsOf(batch)));
    return this.#read(local, async (batch) => ((await isProject(batch)) ? this.#open(batch) : this.#add(batch)));
  }

  /** For files that the page has already. It asks nothing, and leaves the main file and the shown one as they are. */
  put(contents: Readonly<Record<string, Content>>): void {
    const { workspace } = this.destination;
    const batch = new Batch(this.context).take(contents);
    const files = batch.fitting(workspace.files);
    workspace.put(files, workspace.shown.name);
    this.#tell([...this.#added(files), ...batch.remarks]);
  }

  async #read(local: Promise<LocalFile[]>, use: (batch: Batch) => Promise<void>): Promise<void> {
    try {
      await use(await new Batch(this.context).read(await local));
    } catch (error) {
      this.#tell([this.context.words.cannotOpen(reasonOf(error, this.context.locale))]);
    }
  }

  async #open({ files, rest, remarks }: Batch): Promise<void> {
    const { words } = this.context;
    const whole = rest && parseProject({ ...rest, files });
    const [main, ...rivals] = whole ? [files[0].name] : await this.#starts(files);
    const project = whole ?? parseProject({ ...DEFAULT_SETTINGS, files: withMain(files, main) });
    if (project === undefined) return this.#tell([...remarks, words.noSourceFile]);
    this.destination.openNew(project);
    this.#tell([...remarks, ...(rivals.length > 0 ? [words.severalPrograms(main)] : [])]);
  }

  async #add(batch: Batch): Promise<void> {
    const { words } = this.context;
    const { workspace } = this.destination;
    const [present, fitting] = [workspace.files, batch.fitting(workspace.files)];
    const changes = (file: ProjectFile): boolean =>
      present.some((other) => other.name === file.name && !areSameBytes(bytesOfFile(other), bytesOfFile(file)));
    const changing = fitting.filter(changes);
    const mayReplace = changing.length === 0 || confirm(words.confirmReplacing(changing.map(({ name }) => name)));
    const files = fitting.filter((file) => mayReplace || !changing.includes(file));
    workspace.put(files);
    const told = [...this.#added(files), ...batch.remarks];
    this.#tell(told);
    if (files.some(({ name }) => languageOf(name))) await this.#reconsiderMain(files, told);
  }

  /** A main file that starts no program gives way to a new one that does. If both do, the reader chooses. */
  async #reconsiderMain(added: readonly ProjectFile[], told: readonly string[]): Promise<void> {
    const { words } = this.context;
    const { workspace, notice } = this.destination;
    const { openFiles } = workspace;
    const [{ name: main }] = openFiles;
    const starts = await this.#starts(workspace.files);
    const newcomer = starts.find((start) => start !== main && added.some(({ name }) => name === start));
    if (newcomer === undefined || workspace.openFiles[0] !== openFiles[0]) return;
    const accept = (): void => {
      workspace.makeMain(newcomer);
      this.#tell([...told, words.isNowMain(newcomer)]);
    };
    if (!starts.includes(main)) return accept();
    notice.show([...told, words.isStillMain(main)].join(" "), button(words.startFrom(newcomer), accept));
  }

  /** The likeliest main file, and then the others that start a program. */
  async #starts(files: readonly ProjectFile[]): Promise<string[]> {
    const sources = files.map(({ name }) => name).filter(languageOf);
    if (sources.length < 2) return sources;
    const { units, rivals } = await this.context.compiler.ask("plan", contentsOf({ files }));
    return [units[0], ...rivals];
  }

  #added(files: readonly ProjectFile[]): string[] {
    return files.length === 0 ? [] : [this.context.words.added(files.map(({ name }) => name))];
  }

  #tell(sentences: readonly string[]): void {
    if (sentences.length > 0) this.destination.notice.show(sentences.join(" "));
  }
}
