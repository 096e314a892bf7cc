// The declarations of blocks. The walk through the statements is src/check/procedural's.
import {
  inputsOf,
  type Member,
  PROCEDURAL,
  type Routine,
  type RoutineParameter,
  type ValueType,
} from '../../../catalog/objects/routine.js';
import { type Oid, plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { checkExpr } from '../../../check/expression/expression.js';
import { inScope, store } from '../../../check/procedural/actions.js';
import { type BodyRules, BodyWalk } from '../../../check/procedural/body.js';
import { hasUnknownWidth } from '../../../check/query/targets.js';
import type { Expr } from '../../../syntax/ast/expression.js';
import type { BodyStep, DataType, Declaration, Subprogram, Variable } from '../../../syntax/ast/procedural.js';
import type { Statement } from '../../../syntax/ast/statement.js';
import { nodesIn } from '../../../syntax/walk.js';
import { addUnseen } from '../../statements/unseen.js';
import { checkStep } from './actions.js';
import { dataType } from './data-types.js';
import { CONSTRUCTORS, ORDERING } from './methods.js';
import { type Block, findMember, OPAQUE, STANDARD } from './names.js';
import { pathFindings } from './paths.js';
import { BlockVariables, recordOf } from './values.js';

export type Signature = Pick<Routine, 'form' | 'parameters' | 'inputs' | 'returns' | 'result' | 'volatility'>;

export function newRoutine(cx: Context, name: string, schema: Oid, own: Partial<Routine> = {}): Routine {
  return {
    kind: 'routine',
    id: own.id ?? cx.newId(),
    name,
    schema,
    dependencies: [],
    form: 'procedure',
    parameters: [],
    inputs: [],
    returns: T.void,
    returnsSet: false,
    strict: false,
    volatility: 'volatile',
    language: PROCEDURAL,
    ...own,
  };
}

/** Checks PL/SQL in `cx`, which is its own: the routines of its blocks are put in that catalog. */
export class Blocks {
  block: Block = STANDARD;
  readonly walk: BodyWalk;

  constructor(readonly cx: Context) {
    this.walk = new BodyWalk(cx, this.rules(undefined));
  }

  /** Runs `check` in a new block, and gives what was declared there. */
  within(name: string | undefined, check: () => void, members = new Map<string, Member>()): Map<string, Member> {
    const parent = this.block;
    this.block = { name, members, parent };
    check();
    this.block = parent;
    return members;
  }

  declare(declaration: Declaration): void {
    const member = this.memberFor(declaration);
    if (member) this.block.members.set(declaration.name.text, member);
  }

  /** `define` is told the signature before the body is checked, which may call the routine itself. */
  subprogram(
    { name, parameters: written, returns, body, pipelined, deterministic, method }: Subprogram,
    define: (signature: Signature) => void,
  ): void {
    const result = returns && this.type(returns);
    this.within(name.text, () => {
      // A call gives a method no argument for SELF, even where it is declared.
      const parameters = this.parameters(written).filter((each) => !method || each.name !== 'SELF');
      const form = result ? 'function' : 'procedure';
      const volatility = deterministic ? 'immutable' : 'volatile';
      define({ form, parameters, inputs: inputsOf(parameters), returns: result?.id ?? T.void, result, volatility });
      const rules = this.rules(result && { type: result, required: !pipelined && method !== 'constructor' });
      if (!body) return;
      this.walk.inner(rules).walk([body]);
      this.walk.checked.push({ diagnostics: pathFindings(body, !!result && !pipelined) });
    });
  }

  run(steps: readonly BodyStep[]): void {
    this.walk.walk(steps);
  }

  private rules(returns: BodyRules['returns']): BodyRules {
    return {
      returns,
      labelsRepeat: true,
      before: (cx, statement) => {
        this.enter(cx, statement);
      },
      check: (cx, statement) => (statement.kind === 'procedural' ? checkStep(cx, this.block, statement) : undefined),
      inBlock: ({ name, declarations = [] }, follow) =>
        this.within(name?.text, () => {
          for (const declaration of declarations) this.declare(declaration);
          follow();
        }),
    };
  }

  /** Brings the block's names into reach of a statement or value. A cast to one of its types is not checked. */
  private enter(cx: Context, tree: Statement | Expr): void {
    cx.variables = new BlockVariables(cx, this.block, tree);
    for (const { name, qualifiers, span } of nodesIn(tree, 'cast').map(({ type }) => type.name))
      if (findMember(cx, this.block, [...qualifiers, name], span)?.member.kind === 'type') addUnseen(cx, [name]);
  }

  private type(written: DataType): ValueType {
    let type = OPAQUE;
    this.walk.attempt((cx) => {
      type = dataType(cx, this.block, written);
      return {};
    });
    return type;
  }

  /** The type of a value, which must fit what it is stored in. */
  private value(value: Expr, holder: string, type: ValueType): ValueType {
    const answer = this.walk.attempt((cx) => {
      this.enter(cx, value);
      return inScope(cx, (scope) => {
        const typed = checkExpr(scope, value);
        store(scope, holder, type, typed);
        return { values: [typed] };
      });
    });
    return answer?.values?.[0]?.type ?? OPAQUE;
  }

  private variable({ name, type: written, value, readOnly }: Variable): Member & { readonly type: ValueType } {
    const type = this.type(written);
    if (value) this.value(value, name.text, type);
    return { kind: 'value', type, readOnly };
  }

  /** A parameter does not hide what the types and defaults of the others name. */
  private parameters(written: readonly Variable[]): RoutineParameter[] {
    const typed = written.map((each) => [each, this.variable(each)] as const);
    return typed.map(([{ name, writes, value }, member]) => {
      this.block.members.set(name.text, member);
      return { name: name.text, type: member.type.id, mode: writes ?? 'in', hasDefault: !!value };
    });
  }

  private rowOf(query: Statement | undefined): ValueType {
    const columns = query && this.walk.run(query)?.columns;
    return columns && !hasUnknownWidth(columns) ? recordOf(columns) : OPAQUE;
  }

  private memberFor(declaration: Declaration): Member | undefined {
    const { cx, block } = this;
    const { text: name } = declaration.name;
    switch (declaration.kind) {
      case 'variable':
        return this.variable(declaration);
      case 'type':
        return { kind: 'type', type: this.type(declaration.type) };
      case 'exception':
        return { kind: 'value', type: OPAQUE, readOnly: true };
      case 'loopIndex':
        for (const bound of declaration.bounds) this.value(bound, name, plain(T.numeric));
        return { kind: 'value', type: plain(T.numeric), readOnly: true };
      case 'loopRow': {
        const { cursor, query } = declaration;
        return { kind: 'value', type: cursor ? (this.value(cursor, name, OPAQUE).row ?? OPAQUE) : this.rowOf(query) };
      }
      case 'cursor': {
        let member: Member | undefined;
        this.within(name, () => {
          const parameters = this.parameters(declaration.parameters);
          const row = this.rowOf(declaration.query);
          member = {
            kind: 'cursor',
            parameters,
            type: { ...OPAQUE, row: declaration.returns ? this.type(declaration.returns) : row },
          };
        });
        return member;
      }
      default:
        this.subprogram(declaration, (signature) => {
          const key = declaration.method === 'constructor' ? CONSTRUCTORS : name;
          const earlier = block.members.get(key);
          const { id } = cx.put(newRoutine(cx, `${block.name ?? ''}.${name}`, cx.lookup.path.at(-1) ?? 0, signature));
          const ids = [...(earlier?.kind === 'routines' ? earlier.ids : []), id];
          if (declaration.orders) block.members.set(ORDERING, { kind: 'routines', ids: [] });
          block.members.set(key, { kind: 'routines', ids, external: declaration.external });
        });
        return undefined;
    }
  }
}
