/**
 * The whole program shows which classes have objects, and so which methods a virtual call can reach. With one, the
 * call is direct. With a few, tests of the class choose among direct calls, which are cheaper and can be inlined.
 */
import { instanceOf } from "../../build/expressions.ts";
import { FunctionBuilder } from "../../build/function.ts";
import { setLocal, UNREACHABLE, when } from "../../build/statements.ts";
import { callOf } from "../../flat.ts";
import type { FunctionDefinition, LayoutDefinition } from "../../module.ts";
import type { Body, Call, Statement } from "../../nodes.ts";
import { mapBodies, mapChildren } from "../../rewrite.ts";
import type { Context } from "../context.ts";

const MOST_TESTS = 5;

/** The classes to test for and their methods, subclasses first. The last needs no test. Undefined if they are many. */
function targetsOf(base: string, slot: number, { program, effects, level }: Context): [string, string][] | undefined {
  const layouts = effects.graph.possibleLayouts(base).filter(({ methods }) => typeof methods[slot] === "string");
  const methodOf = ({ methods }: LayoutDefinition): string => methods[slot] ?? "";
  if (layouts.length > 0 && layouts.every((layout) => methodOf(layout) === methodOf(layouts[0])))
    return [[base, methodOf(layouts[0])]];
  const introducers = new Map<LayoutDefinition, LayoutDefinition>();
  const introducer = (layout: LayoutDefinition): LayoutDefinition => {
    const parent = layout.name === base ? undefined : program.layouts.get(layout.parent ?? "");
    if (parent === undefined || parent.methods[slot] !== layout.methods[slot]) return layout;
    return introducers.get(parent) ?? introducer(parent);
  };
  const targets = new Map<string, string>();
  for (const layout of layouts) {
    const found = introducer(layout);
    introducers.set(layout, found);
    if (targets.set(found.name, methodOf(layout)).size > (level === "s" ? 1 : MOST_TESTS + 1)) return undefined;
  }
  const depth = (name: string | undefined): number =>
    name === undefined ? 0 : 1 + depth(program.layouts.get(name)?.parent);
  return [...targets].sort(([a], [b]) => depth(b) - depth(a));
}

export function devirtualize(definition: FunctionDefinition, context: Context): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  let hasChanged = false;

  function expand(statement: Statement): Body {
    const call = callOf(statement.kind === "try" ? statement.body[0] : statement);
    if (call?.callee.kind !== "virtual") return [mapBodies(statement, (body) => body.flatMap(expand))];
    const targets = targetsOf(call.callee.layout, call.callee.slot, context);
    if (targets === undefined) return [statement];
    hasChanged = true;
    const calling = (node: Statement, name: string): Statement => {
      const direct: Call = { ...call, callee: { kind: "direct", name } };
      return node.kind === "try" ? { ...node, body: [calling(node.body[0], name)] } : mapChildren(node, () => direct);
    };
    return targets.reduceRight<Body>(
      (otherwise, [layout, name], index) => {
        if (index === targets.length - 1) return [calling(statement, name)];
        const test = builder.local("i32");
        return [
          setLocal(test, instanceOf(call.arguments[0], layout)),
          when(test, [calling(statement, name)], otherwise),
        ];
      },
      [UNREACHABLE],
    );
  }

  const body = definition.body.flatMap(expand);
  return hasChanged ? builder.finish(body) : definition;
}
