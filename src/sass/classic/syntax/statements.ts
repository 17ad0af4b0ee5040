import { parseAtRule } from './at-rules.js';
import { parseDeclarationOrRule } from './declarations.js';
import { parseExpression } from './expressions.js';
import { parseVariableName } from './operands.js';
import { Scanner } from './scanner.js';
import { readComment } from './templates.js';
import type { Body, Source, Statement } from './tree.js';

const FLAG = /!\s*(?:default|global)/y;

/** The last statement of a block needs no `;`. */
export function endStatement(scanner: Scanner): void {
  scanner.skipSpace();
  if (!scanner.accept(';') && scanner.next !== '}' && scanner.next !== '') scanner.fail();
}

function parseAssignment(scanner: Scanner): Statement {
  const name = parseVariableName(scanner);
  scanner.expect(':');
  const value = parseExpression(scanner);
  let flags = '';
  while (scanner.sees(FLAG)) {
    flags += scanner.take(FLAG);
    scanner.skipSpace();
  }
  endStatement(scanner);
  return { kind: 'assignment', name, value, isDefault: flags.includes('default'), isGlobal: flags.includes('global') };
}

function parseStatements(scanner: Scanner): Body {
  const body: Statement[] = [];
  for (;;) {
    scanner.skipSilentSpace();
    const { next } = scanner;
    if (next === '}' || next === '') return body;
    if (next === ';') scanner.offset++;
    else if (next === '$') body.push(parseAssignment(scanner));
    else if (next === '@') body.push(...parseAtRule(scanner));
    else if (scanner.sees('/*'))
      body.push({ kind: 'comment', isKept: scanner.sees('/*!'), text: readComment(scanner) });
    else body.push(parseDeclarationOrRule(scanner));
  }
}

export function parseBody(scanner: Scanner): Body {
  scanner.expect('{');
  const body = parseStatements(scanner);
  scanner.expect('}');
  return body;
}

export function parseStylesheet(source: Source): Body {
  const scanner = new Scanner(source);
  const body = parseStatements(scanner);
  return scanner.next === '' ? body : scanner.fail();
}
