// The block structure of PL/pgSQL. As in PostgreSQL, a piece of SQL is a run of tokens up to the word that ends it, and
// is then read by the rules of the SQL grammar. That keeps those rules in one place, and lets INTO stand anywhere.
import { scannerTokens } from '../common/scanner.js';
import { anyOf, either, extend, greedy, keywords, rules } from '../common/synopsis.js';
import { names } from '../postgres/rules/names.js';

/** The words that begin a statement and can yet name the variable of an assignment. */
const OPENERS =
  'ASSERT CLOSE COMMIT CONTINUE EXIT FETCH GET IMPORT INSERT MERGE MOVE OPEN PERFORM RAISE RETURN ROLLBACK';

const KEYWORDS = `${OPENERS} ABSOLUTE ALIAS ALL AND ARRAY ATOMIC BACKWARD BEGIN BY CASE CHAIN COLLATE CONSTANT CURRENT
  CURSOR DEBUG DECLARE DEFAULT DIAGNOSTICS ELSE ELSEIF ELSIF END EXCEPTION EXECUTE FIRST FOR FOREACH FOREIGN FORWARD FROM
  IF IN INFO INTO IS LAST LOG LOOP NEXT NO NOT NOTICE NULL OR PRIOR QUERY RELATIVE REVERSE ROWTYPE SCROLL SLICE SQLSTATE
  STACKED STRICT THEN TYPE USING WARNING WHEN WHILE`;

const blocks = {
  program: '[directive...] block [;]',
  directive: `'#' identifier identifier`,
  block: '[label] [DECLARE [{DECLARE | _declaration}...]] BEGIN [statements] [EXCEPTION handler...] END [identifier]',
  label: `'<<' identifier '>>'`,
  handler: 'WHEN condition [{OR condition}...] THEN [statements]',
  condition: 'identifier | SQLSTATE string',

  _declaration: '{variable_declaration | alias_declaration | cursor_declaration} ;',
  variable_declaration: 'identifier [CONSTANT] type [COLLATE variable] [NOT NULL] [{_becomes | DEFAULT} sql]',
  alias_declaration: 'identifier ALIAS FOR variable',
  cursor_declaration: 'identifier [[NO] SCROLL] CURSOR [( cursor_parameter,... )] {IS | FOR} sql',
  cursor_parameter: 'identifier type',
  type: `variable ['%' {TYPE | ROWTYPE}] [{_identifier | _parentheses | _brackets}...]`,

  identifier: '_word',
  'opener as identifier': anyOf(OPENERS),
  variable: greedy('identifier [{. identifier}...]'),
  'opener_variable as variable': 'opener [{. identifier}...]',
  _becomes: `':=' | =`,
};

const statements = {
  statements: '{_statement ;}...',
  _statement: `block | assignment | if | case | loop | exit | return | raise | assert | perform | execute | diagnostics
    | open | fetch | close | transaction | sql_statement | NULL`,

  assignment: 'target _becomes sql',
  target: '{variable | opener_variable} [subscripts]',
  subscripts: '_brackets [{_brackets | . identifier}...]',

  if: 'IF first_branch [other_branch...] [otherwise] END IF',
  'first_branch as branch': 'sql_to_then THEN [statements]',
  'other_branch as branch': '{ELSIF | ELSEIF} sql_to_then THEN [statements]',
  case: 'CASE [sql_to_when] case_branch... [otherwise] END CASE',
  'case_branch as branch': 'WHEN sql_to_then THEN [statements]',
  otherwise: 'ELSE [statements]',

  loop: '[label] [while | for_range | for_rows | foreach] LOOP [statements] END LOOP [identifier]',
  while: 'WHILE sql_to_loop',
  for_range: `FOR variable,... IN [REVERSE] sql_to_loop '..' sql_to_by [BY sql_to_loop]`,
  for_rows: 'FOR variable,... IN {dynamic | sql_to_loop}',
  foreach: 'FOREACH variable,... [SLICE integer] IN ARRAY sql_to_loop',
  exit: '{EXIT | CONTINUE} [identifier] [WHEN sql]',
  return: 'RETURN [sql | NEXT [sql] | QUERY {dynamic | sql}]',

  raise: 'RAISE [level] [string [, sql_item,...] | condition] [USING raise_option,...]',
  level: 'DEBUG | LOG | INFO | NOTICE | WARNING | EXCEPTION',
  raise_option: 'identifier _becomes sql_item',
  assert: 'ASSERT sql_item [, sql]',
  diagnostics: 'GET [CURRENT | STACKED] DIAGNOSTICS diagnostic,...',
  diagnostic: 'variable _becomes identifier',

  perform: 'PERFORM [sql]',
  execute: 'EXECUTE sql_item [into [using] | using [into]]',
  dynamic: 'EXECUTE sql_item [using]',
  using: 'USING sql_item,...',
  into: greedy('INTO [STRICT] variable,...'),

  open: 'OPEN variable [arguments | [[NO] SCROLL] FOR {dynamic | sql}]',
  arguments: '_parentheses',
  fetch: '{FETCH | MOVE} [[direction] {FROM | IN}] variable [into]',
  direction: `NEXT | PRIOR | FIRST | LAST | ALL | count | {ABSOLUTE | RELATIVE} sql_to_from
    | {FORWARD | BACKWARD} [ALL | sql_to_from]`,
  close: 'CLOSE variable',
  transaction: '{COMMIT | ROLLBACK} [AND [NO] CHAIN]',
};

const RUN = '_opening [{_token | ,}...]';

const sql = {
  // Each run is a rule of its own, so that the word that ends one does not end the others.
  sql: RUN,
  'sql_to_then as sql': RUN,
  'sql_to_when as sql': RUN,
  'sql_to_loop as sql': RUN,
  'sql_to_by as sql': RUN,
  'sql_to_from as sql': RUN,
  'sql_item as sql': '_opening [_token...]',
  'count as sql': '{_literal | _operator | [_identifier] _parentheses} [_token...]',

  sql_statement: either(
    '_word [{_opening | _phrase} [_statement_token...]]',
    '{INSERT | MERGE} INTO [_statement_token...]',
    'IMPORT FOREIGN [{_token | ,}...]',
  ),
  _statement_token: '_plain | _joint | , | _phrase | _statement_parentheses',
  _statement_parentheses: '( [{_statement_token | ;}...] )',
  _phrase: either('into', greedy('{INSERT | MERGE} [INTO]'), greedy('BEGIN [ATOMIC _to_end]')),
  _to_end: '[{_token | , | ; | CASE _to_end}...] END',

  _token: '_opening | _joint',
  _opening: '_plain | _parentheses',
  _plain: '_word | _literal | _operator',
  /** What continues the target of an assignment, and so cannot begin a piece of SQL. */
  _joint: `. | = | ':=' | _brackets`,
  _parentheses: '( [{_token | ,}...] )',
  _brackets: `'[' [{_token | ,}...] ']'`,
  _word: '_identifier | _quoted_identifier | parameter',
  _literal: 'string | bit_string | integer | number',
  _operator: `operator | '+' | '-' | * | '/' | '%' | '^' | '<' | '>' | '<=' | '>=' | '<>' | '!=' | '=>' | '::' | ':'
    | '<<' | '>>' | '#'`,
  _identifier: names._identifier,
};

export default extend(grammar({ name: 'empty', rules: { program: () => blank() } }), {
  name: 'plpgsql',

  extras: ($) => [/[ \t\n\r\f\v]/, $.block_comment, $.line_comment],

  externals: scannerTokens,

  word: ($) => $._identifier,

  rules: rules(blocks, statements, sql, keywords(KEYWORDS)),
});
