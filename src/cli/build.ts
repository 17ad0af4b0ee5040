import type { Command } from 'commander';
import { build } from '../build/index.js';
import { Printer } from './printer.js';
import { buildOptions, type SiteFlags, withSiteFlags } from './site-flags.js';

export function addBuildCommand(program: Command): void {
  withSiteFlags(program.command('build').alias('b').description('build the site')).action(async (flags: SiteFlags) => {
    const printer = new Printer(flags);
    try {
      printer.built(await build({ ...buildOptions(flags), onProgress: printer.progress }));
    } finally {
      printer.clearProgress();
    }
  });
}
