/** The options as they were given, and what they ask of the compiler. */
import { type CompilerOptions, DEFAULT_OPTIONS } from "../compiler/options.ts";
import type { Locale } from "../diagnostics/text.ts";
import { platform } from "../host/node/platform.ts";
import type { Level } from "../ir/passes/level.ts";
import type { Language, Standard } from "../languages/language.ts";
import type { Tolerance } from "../testing/cases/comparison.ts";
import { warningOptions } from "./gcc-habits.ts";
import type { OutputKind, Setting } from "./option-values.ts";

/** The options as parsed, under the names that commander gives them. */
export interface Flags {
  readonly lang?: { readonly language: Language; readonly extension: string };
  /** Only `bench` heeds any but the last. */
  readonly O?: readonly Level[];
  readonly g?: boolean;
  readonly I?: readonly string[];
  readonly D?: readonly Setting[];
  readonly std?: Standard;
  readonly W?: readonly string[];
  readonly w?: boolean;
  readonly windows?: boolean;
  readonly contracts?: CompilerOptions["contracts"];
  readonly unchecked?: boolean;
  readonly checked?: boolean;
  readonly maxMemory?: number;
  readonly gcStress?: boolean;
  readonly state?: boolean;
  readonly linking?: boolean;
  readonly timeout?: number;
  readonly library?: boolean;
  readonly exports?: string;
  readonly interpret?: boolean;
  readonly env?: readonly Setting[];
  readonly dir?: string;
  readonly output?: string;
  readonly emit?: readonly OutputKind[];
  readonly data?: readonly string[];
  readonly watch?: boolean;
  readonly json?: boolean;
  readonly check?: boolean;
  readonly dap?: boolean;
  readonly locale?: string;
  readonly runs?: number;
  readonly chart?: string;
  readonly port?: number;
  readonly out?: string;
  readonly cases?: string;
  readonly generate?: boolean;
  readonly seed?: number;
  readonly exact?: boolean;
  readonly tolerance?: Tolerance;
  readonly maxOutput?: number;
  readonly compileTimeout?: number;
  readonly jobs?: number;
  readonly csv?: string;
  readonly html?: string;
}

/** The last value given to a name is the one that counts. */
export function valuesByName(settings: readonly Setting[] = []): Record<string, string> {
  return Object.fromEntries(settings.map(({ name, value }) => [name, value]));
}

export function compilerOptions(flags: Flags, locale: Locale): CompilerOptions {
  return {
    includeDirectories: flags.I?.map(platform().portablePath) ?? [],
    defines: valuesByName(flags.D),
    standard: flags.std ?? DEFAULT_OPTIONS.standard,
    windows: flags.windows ?? false,
    contracts: flags.contracts ?? DEFAULT_OPTIONS.contracts,
    unchecked: flags.unchecked ?? false,
    checked: flags.checked ?? false,
    state: flags.state ?? false,
    library: flags.library ?? flags.exports !== undefined,
    exports: platform().portablePath(flags.exports ?? ""),
    linking: flags.linking ?? true,
    debug: flags.g ?? false,
    locale,
    ...warningOptions(flags),
    maxMemory: flags.maxMemory ?? DEFAULT_OPTIONS.maxMemory,
    gcStress: flags.gcStress ?? false,
    level: flags.O?.at(-1) ?? DEFAULT_OPTIONS.level,
  };
}
