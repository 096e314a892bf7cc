// Turns the entries of a DialectSpec into catalog objects.
import type { NullBehavior } from '../../analysis/rules.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { Routine, RoutineParameter } from '../../catalog/objects/routine.js';
import { DEFAULT_COLLATION, type Oid, plain, SYSTEM_SCHEMA, T, type Type } from '../../catalog/typed/type.js';
import type { ResultRule } from '../../check/rules.js';
import { UNLIMITED } from '../../types/rules.js';
import { expandSignature, type Signature } from './signature.js';
import type { CastSpec, DialectSpec, RoutineSpec, TypeSpec } from './spec.js';

/** Strings are not of PostgreSQL's category `S`, to and from which everything converts through its text. */
const CATEGORIES = {
  number: 'N',
  string: 'K',
  binary: 'Y',
  datetime: 'D',
  interval: 'T',
  boolean: 'B',
  other: 'U',
} as const;

const ORDER_OPERATORS: readonly string[] = ['<', '<=', '=', '>=', '>'];

/** Ids are taken downwards from the last that a built-in can have, passing over those in use. */
const LAST_BUILTIN_ID = 16_383;

type RoutineForm = 'operator' | 'function' | 'aggregate' | 'ordered' | 'window';

export class CatalogBuilder {
  readonly results = new Map<Oid, ResultRule>();
  readonly nulls = new Map<string, NullBehavior>();
  readonly typeSpecs = new Map<Oid, TypeSpec>();
  private lastId = LAST_BUILTIN_ID + 1;

  constructor(
    public catalog: Catalog,
    private readonly spec: DialectSpec,
    private readonly aliases: ReadonlyMap<string, Type>,
    private readonly foldName: (word: string) => string,
  ) {}

  build(): this {
    const { spec } = this;
    for (const name of spec.schemas ?? []) this.put({ ...this.head(name), kind: 'schema', schema: 0 });
    for (const [at, type] of (spec.types ?? []).entries()) this.addType(type, spec.ranked ? -at : undefined);
    for (const cast of spec.casts ?? []) this.addCasts(cast);
    const sections = {
      operator: spec.operators,
      function: spec.functions,
      aggregate: spec.aggregates,
      ordered: spec.orderedAggregates,
      window: spec.windowFunctions,
    };
    for (const [form, routines] of Object.entries(sections))
      for (const routine of routines ?? []) this.addRoutines(routine, form as RoutineForm);
    this.addOperatorClasses();
    for (const [name, columns] of Object.entries(spec.tables ?? {})) this.addTable(name, columns);
    return this;
  }

  /** A type as a spec writes it: its name or an alias, and perhaps its modifiers. */
  type(text: string): Type {
    const [, name = text, list] = /^(.*)\((.*)\)$/.exec(text) ?? [];
    const named = (candidate: string): Oid | undefined => this.catalog.named('type', SYSTEM_SCHEMA, candidate)[0]?.id;
    const id = named(name) ?? named(this.foldName(name)) ?? this.aliases.get(this.foldName(name))?.id;
    if (id === undefined) throw new RangeError(`the dialect ${this.spec.name} has no type ${name}`);
    return list
      ? { id, mods: list.split(',').map((mod) => (mod.trim() === 'max' ? UNLIMITED : Number(mod))) }
      : plain(id);
  }

  private head(name: string, role?: Oid): Pick<CatalogObject, 'id' | 'name' | 'schema' | 'dependencies'> {
    if (role === undefined)
      do this.lastId--;
      while (this.catalog.get(this.lastId));
    return { id: role ?? this.lastId, name, schema: SYSTEM_SCHEMA, dependencies: [] };
  }

  private put<Kept extends CatalogObject>(object: Kept): Kept {
    this.catalog = this.catalog.apply({ kind: 'put', object });
    return object;
  }

  private addType(spec: TypeSpec, precedence: number | undefined): void {
    const collation = spec.category === 'string' ? DEFAULT_COLLATION : undefined;
    const { id } = this.put({
      ...this.head(spec.name, spec.role),
      kind: 'type',
      form: 'base',
      category: CATEGORIES[spec.category],
      preferred: false,
      precedence,
      collation,
    });
    this.typeSpecs.set(id, spec);
  }

  private addCasts([from, to, context]: CastSpec): void {
    const members = (names: string): Oid[] =>
      names
        .split('|')
        .flatMap((name) => this.spec.groups?.[name] ?? name)
        .map((name) => this.type(name).id);
    for (const source of members(from)) {
      for (const target of members(to).filter((id) => id !== source)) {
        const head = this.catalog.cast(source, target) ?? { ...this.head(''), schema: 0 };
        this.put({ ...head, kind: 'cast', source, target, context, method: 'function' });
      }
    }
  }

  private addRoutines(spec: RoutineSpec, form: RoutineForm): void {
    for (const signature of spec.signatures.flatMap((text) => expandSignature(text, this.spec.groups ?? {}))) {
      const routine = this.put(this.routine(signature, form, spec));
      const returned = this.type(signature.returns);
      const result = spec.result ?? (returned.mods && ((): Type => returned));
      if (result) this.results.set(routine.id, result);
      const [first = 0, second] = routine.inputs;
      const [left, right] = second === undefined ? [0, first] : [first, second];
      if (form === 'operator')
        this.put({
          ...this.head(signature.name),
          kind: 'operator',
          left,
          right,
          result: routine.returns,
          routine: routine.id,
        });
      const overload = `${signature.name}(${routine.inputs.map((id) => this.catalog.type(id).name).join(',')})`;
      if (spec.nulls) this.nulls.set(overload, spec.nulls);
    }
  }

  private routine(
    { name, parameters: written, returns }: Signature,
    form: RoutineForm,
    { nulls, volatile }: RoutineSpec,
  ): Routine {
    const parameters = written.map(
      ({ type, optional, variadic }): RoutineParameter => ({
        type: this.type(type).id,
        mode: variadic ? 'variadic' : 'in',
        hasDefault: optional,
      }),
    );
    const isAggregate = form === 'aggregate' || form === 'ordered';
    return {
      // An operator's routine lives in no schema, so that no call or listing finds it.
      ...this.head(name),
      ...(form === 'operator' && { schema: 0 }),
      kind: 'routine',
      form: isAggregate ? 'aggregate' : form === 'window' ? 'window' : 'function',
      parameters,
      inputs: parameters.map(({ type }) => type),
      returns: this.type(returns).id,
      returnsSet: false,
      strict: nulls === 'if an argument is',
      volatility: volatile ? 'volatile' : 'immutable',
      language: 'internal',
      aggregate: isAggregate
        ? {
            form: form === 'ordered' ? 'ordered-set' : 'normal',
            directArguments: form === 'ordered' ? parameters.length - 1 : 0,
          }
        : undefined,
    };
  }

  /** The comparable types form one btree family, which is what lets them be sorted, grouped and indexed. */
  private addOperatorClasses(): void {
    const comparable = [...this.typeSpecs].filter(([, spec]) => !spec.incomparable).map(([id]) => id);
    if (comparable.length === 0) return;
    const members = ORDER_OPERATORS.flatMap((name, at) =>
      this.catalog
        .named('operator', SYSTEM_SCHEMA, name)
        .filter(({ left }) => left === T.anycompatible)
        .map(({ id }) => ({ operator: id, strategy: at + 1 })),
    );
    const steps = comparable.filter((id) => ['number', 'interval'].includes(this.typeSpecs.get(id)?.category ?? ''));
    const rangeOffsets = comparable.flatMap((value) => steps.map((offset) => ({ value, offset })));
    const family = this.put({
      ...this.head(`${this.spec.name}_order`),
      kind: 'operator family',
      method: 'btree',
      members,
      rangeOffsets,
    });
    for (const input of comparable) {
      this.put({
        ...this.head(`${this.catalog.type(input).name}_order`),
        kind: 'operator class',
        method: 'btree',
        input,
        family: family.id,
        isDefault: true,
      });
    }
  }

  private addTable(name: string, types: Readonly<Record<string, string>>): void {
    const columns = Object.entries(types).map(([column, written], at) => {
      const type = this.type(written);
      return { name: column, type, collation: this.catalog.type(type.id).collation, number: at + 1, notNull: false };
    });
    this.put({
      ...this.head(name),
      kind: 'relation',
      form: 'table',
      columns,
      rowType: 0,
      persistence: 'permanent',
      parents: [],
    });
  }
}
