#!/usr/bin/env node
import { createRequire } from 'node:module';

const launch = createRequire(import.meta.url)('../dist/launch.cjs');

process.exitCode = await launch('cli').exports.run(process.argv);
// When all is done, Node would go on to free each object and thread. Leaving that to the system is much quicker.
process.once('beforeExit', () => process.exit());
