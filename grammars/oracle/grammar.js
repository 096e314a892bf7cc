import { skipping } from '../common/skipping.js';
import { reservedWords } from '../common/synopsis.js';
import { dialect } from '../derive/dialect.js';
import { vendor } from '../derive/vendor.js';
import { RESERVED } from './keywords.js';
import { queries } from './queries.js';
import { statements } from './statements.js';

const UNRESERVED = `VALIDATE_CONVERSION PRAGMA ENCRYPT LOB
  APPLY ASSOCIATE BITMAP BLOCK BODY BYTE COMPOUND CONNECT_BY_ROOT CONTEXT CONVERSION DBTIMEZONE DIMENSION
  DIRECTORY EDITIONABLE EMPTY EXCEPTIONS EXEC FLASHBACK IGNORE INFINITE INVISIBLE JAVA LIBRARY LOG MATCH_RECOGNIZE MEMBER
  MODEL MULTISET NAN NOCACHE NOCOPY NOCYCLE NOFORCE NOKEEP NOMAXVALUE NOMINVALUE NONEDITIONABLE NOORDER NORELY NOSCALE
  NOVALIDATE OVERFLOW PACKAGE PERCENT PIVOT PRIVATE PROFILE PURGE REJECT RELY RESPECT SAMPLE SCALE SCOPE SEED SESSIONTIMEZONE SIBLINGS STATIC
  STORE SUBPARTITION SUPPLEMENTAL SYSTIMESTAMP UNDER UNPIVOT UNUSED VARRAY VISIBLE WAIT XMLAGG XMLCAST XMLQUERY MAP
  CONSTRUCTOR FINAL INSTANTIABLE AUTHID OID EDITIONING BEQUEATH ERRORS BIGFILE UNDO DENSE_RANK
  EDITION MINING SORT CLUSTERING EXTEND NOEXTEND RESERVABLE SHARD SHARING ZONEMAP NOPARTITION NOSHARD SALT INDEXTYPE INVALIDATE`;

export default dialect(
  {
    name: 'oracle',
    newKeywords: `${RESERVED} ${UNRESERVED}`,
    reserved: { global: reservedWords(RESERVED), reserved_only: () => [], bare_label: () => [] },
  },
  skipping(
    `'+' | '-' | * | '/' | '%' | '&' | '|' | '^' | '~' | '<' | '>' | = | '<=' | '>=' | '<>' | '!=' | '^=' | '||'
    | '=>' | ':=' | '!' | '@' | '$' | '#' | '?' | '[' | ']' | '{' | '}' | '\\'`,
    RESERVED,
  ),
  vendor,
  queries,
  statements,
);
