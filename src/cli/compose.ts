import type { Command } from 'commander';
import { type BuildOptions, configRequest } from '../build/index.js';
import type * as Scaffold from '../scaffold/index.js';
import { loadConfig } from '../site/index.js';
import { Printer, shortPath } from './printer.js';
import { withSourceFlags } from './site-flags.js';

type Flags = Pick<BuildOptions, 'source' | 'config'> & Parameters<typeof Scaffold.createPost>[2];

function composing(
  name: 'createPost' | 'createDraft' | 'publishDraft',
): (words: string | string[], flags: Flags) => Promise<void> {
  return async (words, flags) => {
    const scaffold = await import('../scaffold/index.js');
    // The config's warnings are for a build to give.
    const config = loadConfig(configRequest(flags), () => undefined);
    new Printer({}).say(`Made ${shortPath(scaffold[name]([words].flat().join(' '), config, flags))}`);
  };
}

export function addComposeCommands(program: Command): void {
  const writing = (usage: string, description: string): Command =>
    withSourceFlags(program.command(usage).description(description))
      .option('-l, --layout <layout>', 'its layout (default: post)')
      .option('-x, --extension <extension>', "its file's extension (default: md)");
  const date = ['-d, --date <date>', 'its date (default: now)'] as const;

  writing('post <title...>', 'start a post')
    .option(...date)
    .action(composing('createPost'));
  writing('draft <title...>', 'start a draft').action(composing('createDraft'));
  withSourceFlags(program.command('publish <draft>').description('date a draft, and move it to _posts'))
    .option(...date)
    .action(composing('publishDraft'));
}
