/** Dynamic binding. A slot of the method tables is made only when some call needs it. */
import { call, callVirtual } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Context } from "./context.ts";
import type { Instance } from "./instances.ts";

/** Something that each class does in its own way: a method, but also its invariant, or cloning. */
export interface Service {
  /** With `member`, tells this service from all others. */
  readonly key: string;
  readonly member?: object;
  /** The function that serves objects of exactly that class. */
  readonly provide: (instance: Instance) => string;
}

/** A call on the first operand, an object of `instance` or of a subclass. It is direct unless the service `varies`. */
export function dispatch(
  context: Context,
  instance: Instance,
  varies: boolean,
  service: Service,
  operands: readonly ir.Expression[],
  result: ir.ResultType,
  site?: ir.Site,
): ir.Call {
  if (!varies) return call(service.provide(instance), operands, result, site);
  return callVirtual(instance.layout, context.instances.tables.slotFor(instance, service), operands, result, site);
}

interface TableSlot {
  readonly index: number;
  readonly service: Service;
}

/** The tables of one hierarchy. */
interface Family {
  readonly slots: Map<object | undefined, Map<string, TableSlot>>;
  count: number;
}

export class MethodTables {
  readonly #families = new Map<Instance, Family>();
  /** The slots that are called on references of each class. */
  readonly #called = new Map<Instance, Set<TableSlot>>();
  /** For each class, those of it and its subclasses of which objects are made. */
  readonly #created = new Map<Instance, Instance[]>();
  readonly #methods = new Map<Instance, string[]>();

  slotFor(instance: Instance, service: Service): number {
    const family = this.#families.get(instance.root) ?? { slots: new Map(), count: 0 };
    this.#families.set(instance.root, family);
    const ofMember = family.slots.get(service.member) ?? new Map<string, TableSlot>();
    family.slots.set(service.member, ofMember);
    const slot = ofMember.get(service.key) ?? { index: family.count++, service };
    ofMember.set(service.key, slot);
    const called = this.#called.get(instance) ?? new Set();
    if (!called.has(slot)) {
      this.#called.set(instance, called.add(slot));
      for (const created of this.#created.get(instance) ?? []) this.#fill(created, slot);
    }
    return slot.index;
  }

  /** Only the classes of which objects are made get methods. */
  noteCreated(instance: Instance): void {
    if (this.#methods.has(instance)) return;
    this.#methods.set(instance, []);
    for (let ancestor: Instance | undefined = instance; ancestor !== undefined; ancestor = ancestor.parent) {
      const created = this.#created.get(ancestor);
      if (created === undefined) this.#created.set(ancestor, [instance]);
      else created.push(instance);
      for (const slot of this.#called.get(ancestor) ?? []) this.#fill(instance, slot);
    }
  }

  methodsOf(instance: Instance): (string | null)[] {
    return Array.from(this.#methods.get(instance) ?? [], (name) => name ?? null);
  }

  #fill(instance: Instance, { index, service }: TableSlot): void {
    const methods = this.#methods.get(instance);
    if (methods !== undefined) methods[index] ??= service.provide(instance);
  }
}
