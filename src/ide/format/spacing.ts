/** The blanks between two tokens on one line. */
import type { Rule } from "../../syntax/layout.ts";

export function endsOperand(rule: Rule | undefined): boolean {
  return rule !== undefined && ["operand", "postfix", "close"].includes(rule.spacing) && !rule.leadsOperand;
}

/** The same rules, with each `sign` and `affix` decided by what comes before it. */
export function resolveOperators(rules: readonly Rule[]): Rule[] {
  const resolved: Rule[] = [];
  for (const rule of rules) {
    const afterOperand = rule.spacing === "sign" ? "infix" : "postfix";
    const isUndecided = rule.spacing === "sign" || rule.spacing === "affix";
    resolved.push(isUndecided ? { ...rule, spacing: endsOperand(resolved.at(-1)) ? afterOperand : "prefix" } : rule);
  }
  return resolved;
}

export function wantsBlank(before: Rule, after: Rule): boolean {
  if (before.opens !== undefined && after.closes) return before.spacing === "keyword";
  if (before.spacing === "open") return before.isPadded === true && after.spacing !== "close";
  if (after.spacing === "close") return after.isPadded === true;
  if (after.spacing === "separator" || after.spacing === "postfix") return false;
  if (before.spacing === "prefix" || before.spacing === "tight") return false;
  const isApplied = endsOperand(before) || before.spacing === "callable";
  if (after.spacing === "open") return after.isPadded === true || !isApplied;
  return after.spacing !== "tight" || !isApplied;
}
