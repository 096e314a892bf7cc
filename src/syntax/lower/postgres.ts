import { administration } from './administration.js';
import { calls } from './calls.js';
import { dml } from './dml.js';
import { fromItems } from './from.js';
import type { LoweringRules } from './lowering.js';
import { objects } from './objects.js';
import { operators } from './operators.js';
import { primaries } from './primaries.js';
import { queries } from './queries.js';
import { relations } from './relations.js';
import { routines } from './routines.js';
import { tables } from './tables.js';
import { types } from './types.js';
import { userTypes } from './user-types.js';
import { utilities } from './utilities.js';

export const postgresLowering: LoweringRules = {
  statements: {
    query: (cx, node) => cx.query(node),
    subquery: (cx, node) => cx.query(node),
    ...dml,
    ...tables,
    ...relations,
    ...routines,
    ...userTypes,
    ...objects,
    ...utilities,
    ...administration,
  },
  queries,
  fromItems,
  expressions: { ...primaries, ...operators, ...calls },
  types,
};
