/**
 * What a library offers: the exports of its main module. Values cross as they do in a linking module, through the
 * bridge, so each way in is a body that receives its arguments, makes one call and sends the result.
 */
import type { Bridged, Routine as DescribedRoutine, Exports, Group, HostType, Signature } from "../../exports.ts";
import { groupBy } from "../../shared/maps.ts";
import { fullName, isOpaque, type Restriction, type Routine, selectorKey, type TypeEntity } from "../check/entities.ts";
import type { Program } from "../check/program.ts";
import type { Body, Target } from "../check/tree.ts";
import type { Adapters } from "./adapters.ts";
import { BRIDGE_MODULE } from "./imports.ts";

/** The standard methods that objects have in JavaScript: enough to read a list, a tuple or a dictionary. */
const READERS = ["ToString", "Value", "OperatorSharp"];

const STANDARD_EXPECTATIONS: readonly Bridged["expects"][] = ["integer", "real", "string", "boolean", "array"];

/** An object of a standard type that JavaScript has no value for is left to LL's own test. */
function hostTypeOf(type: TypeEntity | undefined): HostType {
  if (type === undefined || type.isRoot || isOpaque(type)) return { kind: "bridged" };
  if (!type.module.isStandard) return { kind: "bridged", expects: "object" };
  return { kind: "bridged", expects: STANDARD_EXPECTATIONS.find((name) => name === type.name.text) };
}

/** A subtype's objects keep their tag, and so are not plain values. */
function knownType(restriction: Restriction | undefined): TypeEntity | undefined {
  return restriction?.isExact || !restriction?.type.module.isStandard ? restriction?.type : undefined;
}

/** The restriction that some methods have in common at one place. */
function agreed(restrictions: readonly (Restriction | undefined)[]): Restriction | undefined {
  const [first] = restrictions;
  return restrictions.every((other) => other?.type === first?.type && other?.isExact === first?.isExact)
    ? first
    : undefined;
}

export class Exporter {
  /** By the name of the export that each is to become. */
  readonly bodies = new Map<string, Body>();
  readonly description: Exports;

  constructor(
    { main, modules }: Program,
    private readonly adapters: Adapters,
  ) {
    const entities = main.exported.all();
    const routines = entities.filter((entity) => entity.kind === "routine");
    const methods = modules.flatMap(({ types, isStandard }) =>
      types
        .flatMap((type) => [...type.methods.values()])
        .filter(({ name }) => !isStandard || READERS.includes(name.text)),
    );
    this.description = {
      functions: this.#routines(routines),
      groups: entities.filter((entity) => entity.kind === "type").map((type) => this.#group(type)),
      constants: entities
        .filter((entity) => entity.kind === "constant")
        .map((constant) => {
          const target = this.#add(constant.name.text, adapters.constantForLibrary(constant));
          return {
            name: constant.name.text,
            get: { target, parameters: [], result: hostTypeOf(knownType(constant.restriction)) },
          };
        }),
      bridge: {
        module: BRIDGE_MODULE,
        methods: this.#methods(methods),
        forget: this.#add("forget", adapters.forgetting(main)),
      },
    };
  }

  /** A type gives its constructors, and its own methods as `T.m(x)` calls them. */
  #group(type: TypeEntity): Group {
    return {
      name: type.name.text,
      functions: this.#routines([...type.constructors.values(), ...type.methods.values()]),
    };
  }

  #routines(routines: readonly Routine[]): DescribedRoutine[] {
    return [...groupBy(routines, ({ name }) => name.text)].map(([name, overloads]) => ({
      name,
      signatures: overloads.map((routine) => {
        const receiver = routine.syntax.isConstructor ? undefined : routine.owner;
        return this.#signature({ kind: "routine", routine, receiver }, [routine]);
      }),
    }));
  }

  /** Any object may be asked for any method, which is selected by its type. The object is the first parameter. */
  #methods(methods: readonly Routine[]): DescribedRoutine[] {
    return [...groupBy(methods, ({ name }) => name.text)].map(([name, alike]) => ({
      name,
      signatures: [...groupBy(alike, ({ selector }) => selectorKey(selector)).values()].map((candidates) => {
        const signature = this.#signature({ kind: "method", selector: candidates[0].selector }, candidates);
        return { ...signature, parameters: signature.parameters.slice(1) };
      }),
    }));
  }

  #signature(target: Target, candidates: readonly Routine[]): Signature {
    const [first] = candidates;
    const parameters = first.parameters.map(({ name }, index) => ({
      name,
      restriction: agreed(candidates.map((routine) => routine.parameters[index].restriction)),
    }));
    const made = first.syntax.isConstructor ? first.owner : knownType(agreed(candidates.map(({ result }) => result)));
    return {
      target: this.#add(fullName(first), this.adapters.callForLibrary(first, target, parameters)),
      parameters: parameters.map(({ name, restriction }) => ({ name, type: hostTypeOf(knownType(restriction)) })),
      result: first.selector.role === "function" ? hostTypeOf(made) : undefined,
    };
  }

  #add(title: string, body: Body): string {
    const name = `ll.${this.bodies.size}.${title}`;
    this.bodies.set(name, body);
    return name;
  }
}
