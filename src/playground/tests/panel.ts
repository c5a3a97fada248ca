/** The Tests tab: a project's cases and, for Ita, tests from its contracts. */
import { box } from "../../page/dom.ts";
import { extensionOf } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import type { Panel } from "../panels/tabs.ts";
import { languageOf } from "../project.ts";
import { type CaseEvents, CasesSection } from "./cases.ts";
import { ContractsSection } from "./contracts.ts";
import { TEST_WORDS } from "./words.ts";

export class TestsPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  private readonly cases: CasesSection;
  private readonly contracts: ContractsSection;

  constructor(
    private readonly context: Context,
    events: CaseEvents,
  ) {
    this.title = TEST_WORDS[context.locale].title;
    this.cases = new CasesSection(context, events);
    this.contracts = new ContractsSection(context, events.formatError);
    this.root = box("panel comparison tests", this.cases.root, this.contracts.root);
  }

  /** Shows the present project's cases. After a change of locale, the `earlier` panel's results go on. */
  open(earlier?: TestsPanel): void {
    this.cases.open(this.context.project().cases ?? [], earlier?.cases.results);
    this.contracts.show(earlier?.contracts.last);
    for (const section of ["cases", "contracts"] as const)
      this[section].root.className = earlier?.[section].root.className ?? "";
  }

  refresh(): void {
    const { name } = this.context.project().files[0];
    this.contracts.root.hidden = !languageOf(name)?.contractExtensions?.includes(extensionOf(name));
  }

  /** The results stay, faded, while the program is mended. */
  outdate(): void {
    for (const { root } of [this.cases, this.contracts]) root.classList.add("outdated");
  }

  async stop(): Promise<void> {
    await Promise.all([this.cases.button.stop(), this.contracts.button.stop()]);
  }
}
