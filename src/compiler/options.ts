import type { ImageOptions } from "../ir/image/image.ts";
import type { Level } from "../ir/passes/level.ts";
import type { LanguageOptions } from "../languages/language.ts";
import type { WarningOptions } from "./warnings.ts";

export interface CompilerOptions extends LanguageOptions, ImageOptions, WarningOptions {
  readonly level: Level;
}

export const DEFAULT_OPTIONS: CompilerOptions = {
  includeDirectories: [],
  defines: {},
  contracts: "all",
  unchecked: false,
  checked: false,
  standard: "c17",
  windows: false,
  state: false,
  library: false,
  exports: "",
  linking: true,
  debug: false,
  locale: "en",
  warnings: "show",
  warningsByCode: {},
  maxMemory: 2048,
  gcStress: false,
  level: 3,
};
