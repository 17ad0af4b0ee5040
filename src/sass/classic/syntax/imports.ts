// `@import`, which either loads Sass or stays in the CSS.
import { parseCondition } from './conditions.js';
import { parseOperand } from './operands.js';
import type { Scanner } from './scanner.js';
import { endStatement } from './statements.js';
import { plainText, readString } from './templates.js';
import type { Statement, Template } from './tree.js';

const END_OF_TARGET = /[,;}]|$/y;
const REMOTE = /^(?:\w+:)?\/\//;

function parseImport(scanner: Scanner): Statement {
  const { place } = scanner;
  const withQueries = (target: Template): Statement => {
    scanner.skipSpace();
    if (scanner.sees(END_OF_TARGET)) return { kind: 'css import', target };
    return { kind: 'css import', target, queries: parseCondition(scanner) };
  };
  if (scanner.sees('url(')) return withQueries([parseOperand(scanner)]);
  if (scanner.next !== '"' && scanner.next !== "'") scanner.fail();

  const path = plainText(readString(scanner, 'meaning')) ?? scanner.fail('#{} in the name of an import');
  const written = scanner.text.slice(place.offset, scanner.offset);
  scanner.skipSpace();
  if (REMOTE.test(path) || !scanner.sees(END_OF_TARGET)) return withQueries([written]);
  return path.endsWith('.css') ? withQueries([`url(${path})`]) : { kind: 'import', path, place };
}

export function parseImports(scanner: Scanner): Statement[] {
  const imports: Statement[] = [];
  do {
    scanner.skipSpace();
    imports.push(parseImport(scanner));
  } while (scanner.accept(','));
  endStatement(scanner);
  return imports;
}
