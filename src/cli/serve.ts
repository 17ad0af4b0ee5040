import { type Command, Option } from 'commander';
import type { ServeOptions } from '../serve/index.js';
import { Printer } from './printer.js';
import { untilInterrupted } from './signals.js';
import { buildOptions, type SiteFlags, wholeNumber, withSiteFlags } from './site-flags.js';

interface ServeFlags
  extends SiteFlags,
    Pick<ServeOptions, 'host' | 'port' | 'watch' | 'livereload' | 'skipInitialBuild' | 'sslCert' | 'sslKey'> {
  openUrl?: boolean;
  force_polling?: boolean;
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

async function openInBrowser(url: string, printer: Printer): Promise<void> {
  const { spawn } = await import('node:child_process');
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => printer.say('No browser could be opened'))
    .unref();
}

export function addServeCommand(program: Command): void {
  withSiteFlags(
    program.command('serve').aliases(['s', 'server']).description('serve the site, and rebuild it as files change'),
  )
    .option('-H, --host <host>', 'the address to listen on (default: 127.0.0.1)')
    .option('-P, --port <port>', 'the port to listen on (default: 4000)', wholeNumber)
    .option('-o, --open-url', 'open the site in a browser')
    .option('-l, --livereload', 'reload pages as they change (the default)')
    .option('--no-livereload', 'add nothing to the pages that are served')
    .option('-w, --watch', 'rebuild as files change (the default)')
    .option('--no-watch', 'build once')
    .option('--force_polling', 'watch by polling, for file systems that send no events')
    .option('--skip-initial-build', 'serve what is there until a file changes')
    .option('--ssl-cert <file>', 'a certificate, for HTTPS')
    .option('--ssl-key <file>', "the certificate's key")
    // Jekyll needs a second port for live reload. Scripts that name one keep working.
    .addOption(new Option('--livereload-port <port>').hideHelp())
    .action(async (flags: ServeFlags) => {
      const { serve } = await import('../serve/index.js');
      const printer = new Printer(flags);
      const server = await serve({
        ...buildOptions(flags, printer),
        forcePolling: flags.force_polling,
        onBuild: (result) => printer.built(result),
        onError: (error) => printer.failure(error),
      });
      const interrupted = untilInterrupted();
      printer.say(`Serving at ${server.url} Press Ctrl-C to stop`);
      if (flags.openUrl) await openInBrowser(server.url, printer);
      await interrupted;
      await server.close();
    });
}
