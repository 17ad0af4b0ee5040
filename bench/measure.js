import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const LSG = [process.execPath, fileURLToPath(new URL('../bin/lsg.js', import.meta.url))];

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
}

/** Wall time in seconds, and peak memory in MB where GNU time is there to measure it. */
export function timed(command, cwd) {
  const hasGnuTime = process.platform === 'linux' && existsSync('/usr/bin/time');
  const [program, ...args] = hasGnuTime ? ['/usr/bin/time', '-f', '%M', ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: hasGnuTime ? Number(stderr.trim().split('\n').at(-1)) / 1024 : Number.NaN };
}
