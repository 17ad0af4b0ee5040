#!/usr/bin/env node
import { createRequire } from 'node:module';

const launch = createRequire(import.meta.url)('../dist/launch.cjs');

process.exitCode = await launch('cli').exports.run(process.argv);
