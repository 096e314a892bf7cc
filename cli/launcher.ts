#!/usr/bin/env node
// The `sequent` command. It is CommonJS, as Node's loader of ES modules alone takes a third of Node's own start-up.
import { join } from 'node:path';
import { runCached } from './code-cache.js';

if (process.argv[2] === 'check') runCached(join(__dirname, 'check.cjs'));
else void import('./main.js');
