// What follows `@media` and `@supports`: words, and features in brackets that hold expressions.
import { parseExpression } from './expressions.js';
import type { Scanner } from './scanner.js';
import { readName, TemplateBuilder } from './templates.js';
import type { Template } from './tree.js';

const NESTED_CONDITION = /\(\s*(?=\(|not\b)/y;
const END = /[{;}]|$/y;

function parseFeature(scanner: Scanner): Template {
  scanner.expect('(');
  const name = parseExpression(scanner);
  // Joined, so that a string in the value keeps its quotes.
  const value: Template = scanner.accept(':') ? [': ', { kind: 'joined', items: [parseExpression(scanner)] }] : [];
  scanner.expect(')');
  return ['(', name, ...value, ')'];
}

export function parseCondition(scanner: Scanner): Template {
  const condition = new TemplateBuilder();
  while (!scanner.sees(END)) {
    if (scanner.take(NESTED_CONDITION)) condition.add('(');
    else if (scanner.next === '(') condition.add(...parseFeature(scanner));
    else if (scanner.next === ')' || scanner.next === ',') condition.add(scanner.takeCharacter());
    else {
      const word = readName(scanner);
      if (word.length === 0 || scanner.next === '(') scanner.fail();
      condition.add(...word);
    }
    if (scanner.skipSpace()) condition.add(' ');
  }
  return condition.parts;
}
