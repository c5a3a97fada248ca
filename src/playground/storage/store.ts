/** The page's local storage, which a browser may refuse altogether, or find full. */

const PREFIX = "cruzeiro.";

export class Store {
  /** Merely naming `localStorage` throws where it is forbidden, hence the function. */
  constructor(private readonly storage: () => Storage) {}

  read(key: string): string | undefined {
    return this.#attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
  }

  /** Gives whether the value was stored. */
  write(key: string, value: string): boolean {
    this.#attempt((storage) => storage.setItem(PREFIX + key, value));
    return this.read(key) === value;
  }

  remove(key: string): void {
    this.#attempt((storage) => storage.removeItem(PREFIX + key));
  }

  keys(): string[] {
    const all = this.#attempt((storage) => Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? ""));
    return (all ?? []).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
