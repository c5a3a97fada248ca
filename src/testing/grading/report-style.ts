export const REPORT_STYLE = `
:root { color-scheme: light dark; --line: #d0d5dd; --soft: #f4f6f8; --good: #d6f3df; --bad: #fde0de; --limit: #fdeec8; }
@media (prefers-color-scheme: dark) {
  :root { --line: #3a414c; --soft: #1d2229; --good: #1a4429; --bad: #5c2422; --limit: #54431a; }
}
body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
a { color: inherit; }
h2 { font-size: 1.15rem; margin: 2rem 0 0.3rem; padding-top: 1rem; border-top: 1px solid var(--line); }
h2 small, .aside { font-weight: normal; opacity: 0.75; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; overflow-wrap: normal; }
th, td { border: 1px solid var(--line); padding: 0.2rem 0.55rem; text-align: center; }
tr > :first-child { text-align: left; }
tbody th { font-weight: normal; }
.passed { background: var(--good); }
.wrong-output, .runtime-error, .compile-error, mark { background: var(--bad); color: inherit; }
.time-limit, .memory-limit, .output-limit { background: var(--limit); }
.key span { display: inline-block; margin: 0 0.3rem 0.3rem 0; padding: 0 0.45rem; border-radius: 0.25rem; }
summary { cursor: pointer; padding: 0.2rem 0; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: 0.5rem; }
figure { margin: 0; min-width: 0; }
figcaption { font-size: 0.85rem; opacity: 0.75; }
pre { margin: 0.2rem 0 0.6rem; padding: 0.5rem; overflow-x: auto; background: var(--soft); font: 13px/1.4 ui-monospace, Consolas, monospace; }
.expected mark { background: var(--good); }
`;
