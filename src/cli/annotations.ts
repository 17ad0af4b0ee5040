// GitHub Actions reads commands from a step's output, and shows `::error` lines on the files that they name.
import { relative, resolve, sep } from 'node:path';
import type { Problem } from '../problems/index.js';

export function isInActions(): boolean {
  return Boolean(process.env.GITHUB_ACTIONS);
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

export function annotation(
  level: 'error' | 'warning',
  { file, line, column, message, trail }: Problem,
  source = '.',
): string {
  const path =
    file &&
    relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(source, file))
      .split(sep)
      .join('/');
  const properties = Object.entries({ file: path, line, col: column })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
  return `::${level} ${properties.join()}::${escapeData(trail ? `${message}\n${trail}` : message)}`;
}

/** Keeps a site's own text, such as a file's name, from being read as a command. */
export function withoutCommands(text: string): string {
  return isInActions() ? text.replace(/^(\s*):(?=:)/gm, '$1: ').replaceAll('##[', '## [') : text;
}
