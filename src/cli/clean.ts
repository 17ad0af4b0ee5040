import type { Command } from 'commander';
import { clean } from '../build/index.js';
import { Printer, shortPath } from './printer.js';
import { type SiteFlags, withSiteFlags } from './site-flags.js';

export function addCleanCommand(program: Command): void {
  withSiteFlags(program.command('clean').description('remove the output and the build cache')).action(
    async (flags: SiteFlags) => {
      const removed = (await clean(flags)).map(shortPath);
      new Printer(flags).say(removed.length > 0 ? `Removed ${removed.join(', ')}` : 'Nothing to remove');
    },
  );
}
