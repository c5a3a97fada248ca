/** The part of the Tests tab that holds a project's cases, and runs them. */
import { box, button, type Child, element, setChildren } from "../../page/dom.ts";
import { RunButton } from "../../page/run-button.ts";
import { type ErrorFormatter, errorNodes } from "../../page/terminal/reports.ts";
import { reasonOf } from "../../page/trouble.ts";
import { type CaseResult, countPassed } from "../../testing/cases/case.ts";
import { describeScore } from "../../testing/cases/words.ts";
import type { Engine } from "../compiler/client.ts";
import type { Context } from "../context.ts";
import { chooseFiles, type LocalFile } from "../intake/local-files.ts";
import type { ProjectCase } from "../project.ts";
import { readCases } from "./case-files.ts";
import { CaseRow } from "./case-row.ts";
import { Marking } from "./marking.ts";
import { TEST_WORDS } from "./words.ts";

export interface CaseEvents {
  engine(): Engine;
  onEdit(cases: readonly ProjectCase[]): void;
  readonly formatError: ErrorFormatter;
}

export class CasesSection {
  readonly root: HTMLElement;
  readonly button: RunButton;
  readonly #list = box("cases");
  readonly #result = element("div", { className: "result", role: "status" });
  #rows: readonly CaseRow[] = [];
  /** Those of the last whole run, while the cases are as they were. */
  results?: readonly CaseResult[];

  constructor(
    private readonly context: Context,
    private readonly events: CaseEvents,
  ) {
    const words = TEST_WORDS[context.locale];
    this.button = new RunButton({ run: words.runCases, stop: context.words.stop }, (signal) => this.#run(signal));
    const introduction = box("", element("h2", {}, words.cases), element("p", {}, words.casesHint));
    const actions = [
      button(words.addCase, () => this.#addBlank(), "plus"),
      button(words.openCases, () => chooseFiles((files) => this.#addFiles(files)), "upload"),
    ];
    this.root = element(
      "section",
      {},
      box("introduction", introduction, this.button.root),
      this.#result,
      this.#list,
      box("buttons", ...actions),
    );
  }

  open(cases: readonly ProjectCase[], results?: readonly CaseResult[]): void {
    this.#show(cases.map((each) => this.#rowOf(each)));
    this.#result.replaceChildren();
    this.results = undefined;
    if (results !== undefined) this.#conclude(results);
  }

  #rowOf(value: ProjectCase): CaseRow {
    const { locale } = this.context;
    const onRemove = (row: CaseRow): void => {
      const { name, input, expected } = row.value;
      if (input + expected !== "" && !confirm(TEST_WORDS[locale].confirmRemoval(name))) return;
      this.#change(this.#rows.filter((other) => other !== row));
    };
    return new CaseRow(value, locale, {
      onEdit: () => this.#change(this.#rows),
      onRemove,
      formatError: this.events.formatError,
    });
  }

  #show(rows: readonly CaseRow[]): void {
    this.#rows = rows;
    setChildren(
      this.#list,
      rows.map(({ root }) => root),
    );
    this.button.root.hidden = rows.length === 0;
  }

  #change(rows: readonly CaseRow[]): void {
    this.button.stop().then(() => this.#result.replaceChildren());
    this.results = undefined;
    this.#show(rows);
    this.events.onEdit(rows.map(({ value }) => value));
  }

  #addBlank(): void {
    let number = this.#rows.length + 1;
    while (this.#rows.some(({ value }) => value.name === `${number}`)) number++;
    const row = this.#rowOf({ name: `${number}`, input: "", expected: "" });
    this.#change([...this.#rows, row]);
    row.edit();
  }

  async #addFiles(local: Promise<LocalFile[]>): Promise<void> {
    const { locale, notify, words } = this.context;
    const files = await local;
    const unread = { cases: [], remark: words.cannotRead(files.map(({ path }) => path).join(", ")) };
    const { cases, remark } = await readCases(files, locale).catch(() => unread);
    if (remark !== undefined) notify(remark);
    if (cases.length > 0) this.#change([...this.#rows, ...cases.map((each) => this.#rowOf(each))]);
  }

  #say(...content: Child[]): void {
    this.#result.replaceChildren(...content.map((part) => (typeof part === "string" ? element("p", {}, part) : part)));
  }

  #conclude(results: readonly CaseResult[]): void {
    const passed = countPassed(results);
    const className = `score ${passed === results.length ? "success" : "failure"}`;
    this.results = results;
    for (const [index, row] of this.#rows.entries()) row.show(results[index]);
    this.#say(element("p", { className }, describeScore(passed, results.length, this.context.locale)));
    const failed = results.findIndex(({ verdict }) => verdict !== "passed");
    if (failed >= 0) this.#rows[failed].root.open = true;
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { context, events } = this;
    const { words, locale, compiler } = context;
    const [rows, engine, results] = [this.#rows, events.engine(), [] as CaseResult[]];
    const marking = new Marking(context, context.project(), signal);
    this.results = undefined;
    this.root.classList.remove("outdated");
    for (const row of rows) row.show(undefined);
    try {
      this.#say(compiler.hasBinaryen || engine === "interpreted" ? words.compiling : words.loadingCompiler);
      const { code, diagnostics } = await marking.build(engine);
      for (const row of rows) {
        this.#say(TEST_WORDS[locale].running(row.value.name));
        const result = await marking.mark(row.value, engine);
        results.push(result);
        row.show(result);
      }
      this.#conclude(results);
      const errors = diagnostics.map(({ rendered }) => rendered).join("\n");
      if (code === undefined)
        this.#result.append(element("pre", {}, ...errorNodes(errors, locale, events.formatError)));
    } catch (error) {
      this.#say(signal.aborted ? words.stopped : words.cannotRun(reasonOf(error, locale)));
    } finally {
      marking.close();
    }
  }
}
