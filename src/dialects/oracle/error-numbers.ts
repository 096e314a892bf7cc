// Oracle's numbers for our errors. One mistake can have several, by where it is made.
import type { StatementRule } from '../../check/rules.js';
import type { Problem } from '../../diagnostics/problem.js';
import type { DiagnosticName } from '../../diagnostics/table/index.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { words } from '../derive/spec.js';
import type { VendorCode } from '../derive/wording.js';

const SET_OPERATIONS = words('UNION INTERSECT EXCEPT');

const BODY_MISTAKES = {
  break: 'PLS-00376',
  continue: 'PLS-00376',
  rethrow: 'PLS-00367',
  'no label': 'PLS-00201',
  'return with value': 'PLS-00372',
  'return without value': 'PLS-00503',
};

export const CODES: readonly VendorCode[] = [
  ['undefined-name-in-literal', 'ORA-02289', ({ facts }) => facts?.noun === 'relation'],
  ['undefined-table', 'ORA-00942'],
  ['missing-from-table', 'ORA-00904'],
  ['undefined_column', 'ORA-00904'],
  ['ambiguous-column', 'ORA-00918'],
  ['duplicate_table', 'ORA-00955'],
  ['duplicate_column', 'ORA-00957'],
  ['generated-column-written', 'ORA-32795', ({ facts }) => facts?.kind === 'identity' && facts.event === 'insert'],
  ['multiple-primary-keys', 'ORA-02260'],
  ['foreign-key-without-unique', 'ORA-02270'],
  ['distinct-order-mismatch', 'ORA-01791'],
  ['too-few-values', 'ORA-00947'],
  ['too-many-values', 'ORA-00913'],
  ['undefined-operator', 'ORA-00975', ({ facts }) => facts?.signature === 'DATE + DATE'],
  ['set-operation-column-count', 'ORA-01789'],
  ['foreign-key-type-mismatch', 'ORA-02267'],
  ['missing-group-by', 'ORA-00979 or ORA-00937'],
  ['misplaced-aggregate', 'ORA-00934', ({ facts }) => facts?.place !== undefined],
  ['nested-aggregate', 'ORA-00935'],
  ['window-in-aggregate', 'ORA-30483'],
  ['misplaced-window-function', 'ORA-30483'],
  ['no-common-type', 'ORA-01790', ({ facts }) => SET_OPERATIONS.includes(facts?.construct ?? '')],
  ['no-common-type', 'ORA-00932'],
  ['assignment-type-mismatch', 'ORA-00932'],
  ['undefined-function', 'ORA-00904'],
  ['wrong-argument-type', 'ORA-00932'],
  [
    'undefined-operator',
    'ORA-00932',
    ({ facts }) => /^(DATE [*/=<>]+ NUMBER|NUMBER - DATE)/.test(facts?.signature ?? ''),
  ],
  ['column-count-mismatch', 'ORA-00947 or ORA-00913', ({ facts }) => facts?.mistake === 'target count'],
  ['undefined-variable', 'PLS-00201', ({ facts }) => !facts?.row],
  ...Object.entries(BODY_MISTAKES).map(
    ([mistake, code]): VendorCode => ['invalid-body', code, ({ facts }) => facts?.mistake === mistake],
  ),
  ['undefined-type', 'ORA-00902'],
  ['invalid-column-position', 'ORA-01785', ({ facts }) => facts?.clause === 'ORDER BY'],
];

type Numbers = Partial<Record<DiagnosticName, string>>;

/** The first number that an error is given wins, over later ones and over `CODES`. */
export function numbered<Each extends Problem>(problem: Each, number: string | undefined): Each {
  return number && problem.severity === 'error' ? { ...problem, facts: { number, ...problem.facts } } : problem;
}

const IN_PLSQL: Numbers = {
  'undefined-column': 'PLS-00201',
  'undefined-table': 'PLS-00201',
  'undefined-function': 'PLS-00201',
  'undefined-type': 'PLS-00201',
  'assignment-type-mismatch': 'PLS-00382',
  'column-count-mismatch': 'PLS-00394',
};

/** For an error in a unit. Its SQL has SQL's numbers. `statement` is absent for a declaration. */
export function numberedInUnit<Each extends Problem>(problem: Each, statement: Statement | undefined): Each {
  const isSql = statement && (statement.kind !== 'procedural' || statement.action.kind === 'selectInto');
  return isSql ? problem : numbered(problem, IN_PLSQL[problem.name]);
}

function numbersFor(statement: Statement): Numbers {
  if (statement.kind === 'alterTable' && statement.actions.some(({ kind }) => kind === 'addColumn'))
    return { 'duplicate-column': 'ORA-01430' };
  if (statement.kind !== 'drop') return {};
  return statement.objectKind === 'sequence' ? { 'undefined-table': 'ORA-02289' } : { 'undefined-type': 'ORA-04043' };
}

export const numberByStatement: StatementRule = (cx, statement, next) => {
  const answer = next(statement);
  for (const [at, each] of cx.diagnostics.entries())
    cx.diagnostics[at] = numbered(each, numbersFor(statement)[each.name]);
  return answer;
};
