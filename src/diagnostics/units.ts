/** Quantities as people read them. */
import type { Locale } from "./text.ts";

/** Three significant digits, or all of those before the point. */
export function formatNumber(value: number, locale: Locale): string {
  const digits = value >= 100 ? Math.round(value).toString() : value.toPrecision(3);
  return locale === "pt" ? digits.replace(".", ",") : digits;
}

export function formatBytes(bytes: number, locale: Locale): string {
  if (bytes < 2 ** 10) return `${bytes} B`;
  return bytes < 2 ** 20
    ? `${formatNumber(bytes / 2 ** 10, locale)} KB`
    : `${formatNumber(bytes / 2 ** 20, locale)} MB`;
}

export function formatTime(milliseconds: number, locale: Locale): string {
  if (milliseconds < 1) return `${formatNumber(1000 * milliseconds, locale)} µs`;
  if (milliseconds < 1000) return `${formatNumber(milliseconds, locale)} ms`;
  return `${formatNumber(milliseconds / 1000, locale)} s`;
}
