import type { Command } from 'commander';
import { Printer } from './printer.js';
import { buildOptions, type SiteFlags, withSiteFlags } from './site-flags.js';

export function addDoctorCommand(program: Command, fail: () => void): void {
  withSiteFlags(program.command('doctor').description('look for mistakes and broken links, and write nothing'))
    .option('--json', 'print the problems as JSON')
    .action(async (flags: SiteFlags & { json?: boolean }) => {
      const { examine } = await import('../doctor/index.js');
      const printer = new Printer(flags);
      const problems = await examine(buildOptions(flags, printer));
      printer.clearProgress();
      if (problems.length > 0) fail();
      if (flags.json) {
        process.stdout.write(`${JSON.stringify({ problems }, null, 2)}\n`);
        return;
      }
      for (const problem of problems) printer.report(problem.kind === 'warning' ? 'warning' : 'error', problem);
      printer.say(`Found ${problems.length || 'no'} problem${problems.length === 1 ? '' : 's'}`);
    });
}
