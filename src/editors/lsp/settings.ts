/** What an editor may set, in `initializationOptions` or under `cruzeiro` in its configuration. */
import type { CompilerOptions } from "../../compiler/options.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { platform } from "../../host/node/platform.ts";
import { joinPath } from "../../source/paths.ts";

export function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

export function localeNamed(name: unknown): Locale | undefined {
  return (["en", "pt"] as const).find(
    (locale) => typeof name === "string" && name.toLowerCase().split(/[-_.]/)[0] === locale,
  );
}

/** `base` with the settings added. What has the wrong form is ignored. Folders are relative to `root`. */
export function withSettings(base: CompilerOptions, settings: unknown, root: string): CompilerOptions {
  const folders = [fieldOf(settings, "includeDirectories")].flat().filter((folder) => typeof folder === "string");
  const defines = Object.entries(Object(fieldOf(settings, "defines"))).map(([name, value]) => [name, String(value)]);
  return {
    ...base,
    locale: localeNamed(fieldOf(settings, "locale")) ?? base.locale,
    includeDirectories: [...base.includeDirectories, ...folders].map((folder) =>
      joinPath(root, platform().portablePath(folder)),
    ),
    defines: { ...base.defines, ...Object.fromEntries(defines) },
  };
}
