import { postgresAnalysis } from '../analysis/postgres.js';
import { builtinCatalog } from '../catalog/builtin.js';
import { postgresSyntax } from '../syntax/postgres.js';
import { spellStandardType } from '../types/format.js';
import type { Dialect } from './dialect.js';

export const postgres: Dialect = {
  name: 'postgres',
  syntax: postgresSyntax,
  rules: { quoteName: postgresSyntax.quoteName, spellType: spellStandardType, unnamedColumn: '?column?' },
  analysis: postgresAnalysis,
  searchPath: ['$user', 'public'],
  catalog: builtinCatalog,
};
