// The most used routines of Oracle's own packages, by the PL/SQL Packages and Types Reference. The others are not checked.
import type { RoutineParameter } from '../../../catalog/objects/routine.js';
import { type Oid, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';

/** `NAMES (parameter TYPE, optional TYPE?) RESULT`. A parameter with no type takes several. */
const PACKAGES: Readonly<Record<string, readonly string[]>> = {
  DBMS_OUTPUT: [
    'PUT PUT_LINE (item VARCHAR2)',
    // The name in the package itself is not the manual's.
    'PUT PUT_LINE (a VARCHAR2)',
    'NEW_LINE DISABLE ()',
    'ENABLE (buffer_size NUMBER?)',
    'GET_LINE (line, status)',
    'GET_LINES (lines, numlines)',
  ],
  DBMS_LOB: [
    ...['lob_loc', 'file_loc'].flatMap((lob) => [
      `GETLENGTH ISOPEN (${lob}) NUMBER`,
      `INSTR (${lob}, pattern, offset NUMBER?, nth NUMBER?) NUMBER`,
      `READ (${lob}, amount, offset NUMBER, buffer)`,
      `OPEN (${lob}, open_mode NUMBER?)`,
      `CLOSE (${lob})`,
    ]),
    'SUBSTR (lob_loc CLOB, amount NUMBER?, offset NUMBER?) VARCHAR2',
    'SUBSTR (lob_loc BLOB, amount NUMBER?, offset NUMBER?) RAW',
    'SUBSTR (file_loc BFILE, amount NUMBER?, offset NUMBER?) RAW',
    'GETCHUNKSIZE ISTEMPORARY (lob_loc) NUMBER',
    'COMPARE (lob_1, lob_2, amount NUMBER?, offset_1 NUMBER?, offset_2 NUMBER?) NUMBER',
    'CREATETEMPORARY (lob_loc, cache BOOLEAN, dur NUMBER?)',
    'FREETEMPORARY (lob_loc)',
    'APPEND (dest_lob, src_lob)',
    'COPY (dest_lob, src_lob, amount NUMBER, dest_offset NUMBER?, src_offset NUMBER?)',
    'ERASE (lob_loc, amount, offset NUMBER?)',
    'TRIM (lob_loc, newlen NUMBER)',
    'WRITE (lob_loc, amount NUMBER, offset NUMBER, buffer)',
    'WRITEAPPEND (lob_loc, amount NUMBER, buffer)',
    'CONVERTTOBLOB (dest_lob, src_clob, amount NUMBER, dest_offset, src_offset, blob_csid NUMBER, lang_context, warning)',
    'CONVERTTOCLOB (dest_lob, src_blob, amount NUMBER, dest_offset, src_offset, blob_csid NUMBER, lang_context, warning)',
  ],
  DBMS_RANDOM: [
    'VALUE NORMAL RANDOM () NUMBER',
    'VALUE (low NUMBER, high NUMBER) NUMBER',
    'STRING (opt VARCHAR2, len NUMBER) VARCHAR2',
    'SEED INITIALIZE (val)',
  ],
  UTL_RAW: [
    'CAST_TO_RAW (c VARCHAR2) RAW',
    'CAST_TO_VARCHAR2 (r RAW) VARCHAR2',
    'CAST_TO_NVARCHAR2 (r RAW) NVARCHAR2',
    'CAST_FROM_NUMBER (n NUMBER) RAW',
    'CAST_TO_NUMBER LENGTH (r RAW) NUMBER',
    'CAST_FROM_BINARY_INTEGER (n NUMBER, endianess NUMBER?) RAW',
    'CAST_TO_BINARY_INTEGER (r RAW, endianess NUMBER?) NUMBER',
    'BIT_AND BIT_OR BIT_XOR (r1 RAW, r2 RAW) RAW',
    'BIT_COMPLEMENT REVERSE (r RAW) RAW',
    'COMPARE (r1 RAW, r2 RAW, pad RAW?) NUMBER',
    `CONCAT (${Array.from({ length: 12 }, (_, at) => `r${at + 1} RAW?`).join(', ')}) RAW`,
    'CONVERT (r RAW, to_charset VARCHAR2, from_charset VARCHAR2) RAW',
    'COPIES (r RAW, n NUMBER) RAW',
    'SUBSTR (r RAW, pos NUMBER, len NUMBER?) RAW',
  ],
  UTL_ENCODE: ['BASE64_ENCODE BASE64_DECODE (r RAW) RAW'],
  DBMS_ASSERT: [
    'ENQUOTE_LITERAL QUALIFIED_SQL_NAME SCHEMA_NAME SIMPLE_SQL_NAME SQL_OBJECT_NAME (str VARCHAR2) VARCHAR2',
    'ENQUOTE_NAME (str VARCHAR2, capitalize BOOLEAN?) VARCHAR2',
  ],
  DBMS_UTILITY: [
    'FORMAT_CALL_STACK FORMAT_ERROR_BACKTRACE FORMAT_ERROR_STACK () VARCHAR2',
    'GET_TIME GET_CPU_TIME () NUMBER',
  ],
  DBMS_APPLICATION_INFO: [
    'SET_MODULE (module_name VARCHAR2, action_name VARCHAR2)',
    'SET_ACTION (action_name VARCHAR2)',
    'SET_CLIENT_INFO (client_info VARCHAR2)',
  ],
};

export interface SuppliedRoutine {
  readonly parameters: readonly RoutineParameter[];
  /** Absent for a procedure. */
  readonly returns: Oid | undefined;
}

/** The overloads of `package.name` or `SYS.package.name`. None for a routine that we do not know. */
export function suppliedRoutines(cx: Context, parts: readonly string[]): SuppliedRoutine[] {
  const [owner = '', name = '', more] = parts[0] === 'SYS' ? parts.slice(1) : parts;
  const typeNamed = (type: string): Oid | undefined => cx.lookup.first('type', type)?.id;
  const parameter = (written: string): RoutineParameter => {
    const [own = '', type = ''] = written.replace('?', '').split(' ');
    return { name: own.toUpperCase(), type: typeNamed(type) ?? T.error, mode: 'in', hasDefault: written.endsWith('?') };
  };
  const lines = more === undefined && Object.hasOwn(PACKAGES, owner) ? PACKAGES[owner] : undefined;
  return (lines ?? []).flatMap((line) => {
    const [names = '', list = '', result = ''] = line.split(/ \(|\) ?/);
    if (!names.split(' ').includes(name)) return [];
    return { parameters: list ? list.split(', ').map(parameter) : [], returns: typeNamed(result) };
  });
}
