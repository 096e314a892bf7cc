import type { AnalysisRules } from './rules.js';

export const postgresAnalysis: AnalysisRules = { routines: new Map(), emptyStringIsNull: false };
