import { skipping } from '../common/skipping.js';
import { reservedWords } from '../common/synopsis.js';
import { dialect } from '../derive/dialect.js';
import { vendor } from '../derive/vendor.js';
import { RESERVED } from './keywords.js';
import { procedural } from './procedural.js';
import { COMPOUND_ASSIGNMENTS, queries } from './queries.js';
import { statements } from './statements.js';

const UNRESERVED = `APPLY ASSEMBLY CATCH CERTIFICATE COLUMNSTORE COLUMN_SET CREDENTIAL ENCRYPTION FILESTREAM FULLTEXT HASH
  HIDDEN IGNORE LOGIN LOOP MASKED MASTER OPENJSON OUTPUT PARSE PERSISTED QUEUE READONLY REBUILD REMOTE RESPECT SERVICE SPARSE SPATIAL
  SWITCH SYNONYM THROW TRY TRY_CAST TRY_PARSE APPLICATION CONTRACT ENDPOINT MESSAGE RESOURCE ROUTE WORKLOAD
  APPEND AVAILABILITY BROKER CONVERSATION CRYPTOGRAPHIC DIALOG DROP_EXISTING GET HISTORY_TABLE RECEIVE SELECTIVE SEND
  SENSITIVITY SIGNATURE SPLIT TRANSFER SYSTEM_TIME CONTAINED APPROX APPROXIMATE CHANGETABLE CHANGE_TRACKING_CONTEXT FILESTREAM_ON
  MODEL PREDICT REDISTRIBUTE REDUCE REPLICATE SEMANTICKEYPHRASETABLE SEMANTICSIMILARITYDETAILSTABLE SEMANTICSIMILARITYTABLE VECTOR
  VECTOR_SEARCH`;

export default dialect(
  {
    name: 'sqlserver',
    newKeywords: `${RESERVED} ${UNRESERVED}`,
    reserved: { global: reservedWords(RESERVED), reserved_only: () => [], bare_label: () => [] },
  },
  skipping(
    `'+' | '-' | * | '/' | '%' | '&' | '|' | '^' | '~' | '<' | '>' | = | '<=' | '>=' | '<>' | '!=' | '!<' | '!>'
    | '||' | '<<' | '>>' | '!' | '{' | '}' | '\\' | '?' | ${COMPOUND_ASSIGNMENTS}`,
    RESERVED,
  ),
  vendor,
  queries,
  statements,
  procedural,
);
