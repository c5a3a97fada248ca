/** `<cruzeiro-program src="hello.wasm">`: a built module with a console. The build makes this one small script. */
import { unlessAborted } from "../host/threads/dispatch.ts";
import { fromBase64 } from "./base64.ts";
import { Console } from "./console.ts";
import { box, element } from "./dom.ts";
import STYLE from "./element.css";
import { ELEMENT_NAME, type EmbeddedProgram } from "./html.ts";
import { RunButton } from "./run-button.ts";
import { type Runnable, splitArguments } from "./runner.ts";
import { localeOf, PAGE_WORDS, type PageWords } from "./words.ts";

/** The text of worker/compiled.ts, which the build puts here. */
declare const COMPILED_WORKER: string;

async function download(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url).catch((error: Error) => Promise.reject(new Error(`${url}: ${error.message}`)));
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

class ProgramElement extends HTMLElement {
  #button?: RunButton;

  connectedCallback(): void {
    // While the page is being parsed, the element's children have yet to come.
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => this.#build());
    else this.#build();
  }

  disconnectedCallback(): void {
    this.stop();
  }

  /** Settles when the run is over. */
  async run(): Promise<void> {
    await this.#button?.start();
  }

  async stop(): Promise<void> {
    await this.#button?.stop();
  }

  #build(): void {
    if (this.shadowRoot !== null) return;
    const locale = localeOf(this.closest("[lang]")?.getAttribute("lang") ?? navigator.language);
    const words = PAGE_WORDS[locale];
    const view = new Console(locale);
    view.setInput(this.getAttribute("input") ?? "");
    this.#button = new RunButton(words, (signal) => this.#perform(view, words, signal));
    const name = this.getAttribute("name") ?? this.getAttribute("src")?.split("/").at(-1) ?? "";
    const bar = box("bar", element("strong", {}, name), view.status.root, this.#button.root);
    const shadow = this.attachShadow({ mode: "open" });
    // Unlike a style element, a constructed sheet needs no leave from the page's policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(bar, view.root);
    if (this.hasAttribute("autorun")) this.run();
  }

  async #perform(view: Console, words: PageWords, signal: AbortSignal): Promise<void> {
    view.reset();
    view.status.set("busy", words.loading);
    try {
      const { code, script } = await unlessAborted(this.#load(), signal);
      if (!WebAssembly.validate(code)) throw new Error(words.notAModule);
      const args = splitArguments(this.getAttribute("args") ?? "");
      await view.run({ workerSource: COMPILED_WORKER, code, script, args }, signal);
    } catch (error) {
      view.showFailure(error, signal);
    }
  }

  async #load(): Promise<{ code: Uint8Array<ArrayBuffer> } & Pick<Runnable, "script">> {
    const embedded = this.querySelector('script[type="application/json"]')?.textContent;
    if (!embedded) return { code: await download(this.getAttribute("src") ?? "") };
    const { wasm, script }: EmbeddedProgram = JSON.parse(embedded);
    return { code: fromBase64(wasm), script };
  }
}

if (customElements.get(ELEMENT_NAME) === undefined) customElements.define(ELEMENT_NAME, ProgramElement);
