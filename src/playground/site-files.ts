import { Trouble } from "../page/trouble.ts";

/** The site's own files, which all lie beside its page. Each is fetched once. */
export class SiteFiles {
  readonly #texts = new Map<string, string>();

  url(name: string): URL {
    return new URL(name, import.meta.url);
  }

  async text(name: string): Promise<string> {
    const text = this.#texts.get(name) ?? (await this.#fetch(name));
    this.#texts.set(name, text);
    return text;
  }

  async #fetch(name: string): Promise<string> {
    const response = await fetch(this.url(name)).catch(() => undefined);
    const text = response?.ok ? await response.text().catch(() => undefined) : undefined;
    if (text === undefined) throw new Trouble((words) => words.compilerUnreachable);
    return text;
  }
}
