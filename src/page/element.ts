/** `<cruzeiro-program src="hello.wasm">`: a built module with a console. The build makes this one small script. */
import { unlessAborted } from "../host/threads/dispatch.ts";
import { splitArguments } from "./arguments.ts";
import { fromBase64 } from "./base64.ts";
import { Console } from "./console.ts";
import { box, element } from "./dom.ts";
import STYLE from "./element.css";
import { ELEMENT_NAME, type EmbeddedProgram } from "./html.ts";
import { RunButton } from "./run-button.ts";
import type { Runnable } from "./runner.ts";
import { Trouble } from "./trouble.ts";
import { localeOf, PAGE_WORDS } from "./words.ts";

/** The text of worker/compiled.ts, which the build puts here. */
declare const COMPILED_WORKER: string;

async function download(url: string): Promise<Uint8Array<ArrayBuffer>> {
  if (url === "") throw new Trouble((words) => words.noSource);
  const unreachable = (): never => {
    const isOnDisk = location.protocol === "file:" && !/^(https?|data|blob):/i.test(url);
    throw new Trouble((words) => (isOnDisk ? words.moduleOnDisk(url) : words.moduleUnreachable(url)));
  };
  const response = await fetch(url).catch(unreachable);
  if (!response.ok) throw new Trouble((words) => words.moduleMissing(url, response.status));
  return new Uint8Array(await response.arrayBuffer().catch(unreachable));
}

/** While a page is being parsed, an element's children have yet to come. */
function parsed(): Promise<unknown> | undefined {
  if (document.readyState !== "loading") return undefined;
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

class ProgramElement extends HTMLElement {
  #button?: RunButton;
  /** Whether the next run is one that nobody has asked for, which should leave the keyboard alone. */
  #isUnasked = false;

  async connectedCallback(): Promise<void> {
    if (document.readyState === "loading") await parsed();
    if (this.#button !== undefined) return;
    const button = this.#build();
    if (!this.hasAttribute("autorun")) return;
    this.#isUnasked = !this.hasAttribute("autofocus");
    button.start();
  }

  disconnectedCallback(): void {
    this.stop();
  }

  /** Settles when the run is over. */
  async run(): Promise<void> {
    await parsed();
    await (this.#button ?? this.#build()).start();
  }

  async stop(): Promise<void> {
    await parsed();
    await this.#button?.stop();
  }

  #build(): RunButton {
    const locale = localeOf(this.closest("[lang]")?.getAttribute("lang") ?? navigator.language);
    const view = new Console(locale);
    view.setInput(this.getAttribute("input") ?? "");
    this.#button = new RunButton(PAGE_WORDS[locale], (signal) => this.#perform(view, signal));
    const name = this.getAttribute("name") ?? this.getAttribute("src")?.split("/").at(-1) ?? "";
    const bar = box("bar", element("strong", {}, name), view.status.root, this.#button.root);
    const shadow = this.attachShadow({ mode: "open" });
    // Unlike a style element, a constructed sheet needs no leave from the page's policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(box("frame", bar, view.root));
    return this.#button;
  }

  async #perform(view: Console, signal: AbortSignal): Promise<void> {
    const takesFocus = !this.#isUnasked;
    this.#isUnasked = false;
    view.reset();
    view.say("busy", (words) => [words.loading]);
    try {
      const program = await unlessAborted(this.#load(), signal);
      if (!WebAssembly.validate(program.code)) throw new Trouble((words) => words.notAModule);
      const args = splitArguments(this.getAttribute("args") ?? "");
      await view.run({ workerSource: COMPILED_WORKER, ...program, args }, signal, { takesFocus });
    } catch (error) {
      view.showFailure(error, signal);
    }
  }

  async #load(): Promise<{ code: Uint8Array<ArrayBuffer> } & Pick<Runnable, "script" | "files">> {
    const embedded = this.querySelector('script[type="application/json"]')?.textContent;
    if (!embedded) return { code: await download(this.getAttribute("src") ?? "") };
    const { wasm, script, files = {} }: EmbeddedProgram = JSON.parse(embedded);
    const decoded = Object.entries(files).map(([name, content]) => [name, fromBase64(content)]);
    return { code: fromBase64(wasm), script, files: Object.fromEntries(decoded) };
  }
}

if (customElements.get(ELEMENT_NAME) === undefined) customElements.define(ELEMENT_NAME, ProgramElement);
