// Runs statements: assignments, control flow, mixins and imports. Those that make CSS go to the CssBuilder.

import { SourceText } from '../../problems/index.js';
import type { SassMessage } from '../job.js';
import { CssBuilder } from './css/builder.js';
import { Evaluator, type Surroundings } from './evaluator.js';
import type { Importer } from './importer.js';
import { Scope } from './scope.js';
import type { Body, Of, Place, Statement } from './syntax/tree.js';
import { convert } from './units.js';
import { Unsupported } from './unsupported.js';
import { expectKind, isTruthy, itemsOf, NULL, type Value, withValue } from './values.js';
import type { ValueWriter } from './write-value.js';

const MOST_ROUNDS = 100_000;

/** The one mistake that is not left to Dart Sass, which would never finish. */
export class EndlessLoop extends Error {
  constructor(readonly report: SassMessage) {
    super(report.message);
  }
}

function messageAt({ source, offset }: Place, message: string): SassMessage {
  return new SourceText(source.text, source.file).problemAt(offset, message);
}

export class Runner implements Surroundings {
  readonly warnings: SassMessage[] = [];
  readonly css: CssBuilder;
  readonly #evaluator: Evaluator;

  constructor(
    writer: ValueWriter,
    private readonly importer: Importer,
  ) {
    this.#evaluator = new Evaluator(writer, this);
    this.css = new CssBuilder(this.#evaluator, (body, scope) => this.run(body, new Scope(scope)));
  }

  parentSelector(): Value {
    return this.css.parentSelector();
  }

  run(body: Body, scope: Scope): Value | undefined {
    for (const statement of body) {
      const returned = this.#runOne(statement, scope);
      if (returned) return returned;
    }
    return undefined;
  }

  #runOne(statement: Statement, scope: Scope): Value | undefined {
    switch (statement.kind) {
      case 'return':
        return this.#evaluator.value(statement.value, scope);
      case 'if': {
        const holds = isTruthy(this.#evaluator.value(statement.condition, scope));
        return this.run(holds ? statement.body : statement.otherwise, scope.forControlFlow());
      }
      case 'each':
        return this.#each(statement, scope.forControlFlow());
      case 'for':
        return this.#for(statement, scope.forControlFlow());
      case 'while':
        return this.#while(statement, scope.forControlFlow());
      case 'import':
        return this.run(this.importer.load(statement.path, statement.place.source), scope);
      case 'content': {
        const content = scope.call?.content;
        return content && this.run(content.body, new Scope(content.scope));
      }
      case 'include':
        return this.#include(statement, scope);
      case 'assignment':
        this.#assign(statement, scope);
        break;
      case 'mixin':
      case 'function':
        scope.define(statement.kind, statement.name, { ...statement, scope });
        break;
      case 'warn':
        this.warnings.push(messageAt(statement.place, this.#evaluator.text([statement.message], scope)));
        break;
      case 'error':
        throw new Unsupported('@error');
      default:
        this.css.add(statement, scope);
    }
    return undefined;
  }

  #assign({ name, value, isDefault, isGlobal }: Of<'assignment'>, scope: Scope): void {
    const owner = isGlobal ? scope.global : scope;
    if (!isDefault || (owner.variable(name) ?? NULL) === NULL) owner.assign(name, this.#evaluator.value(value, scope));
  }

  #include({ name, arguments: written, content }: Of<'include'>, scope: Scope): Value | undefined {
    const mixin = scope.callable('mixin', name);
    if (!mixin) throw new Unsupported(`the mixin ${name}, which is not defined`);
    if (content && !mixin.takesContent) throw new Unsupported(`a block for the mixin ${name}, which takes none`);
    const inner = this.#evaluator.enter(mixin, this.#evaluator.arguments(written, scope));
    inner.call = { content: content && { body: content, scope } };
    return this.run(mixin.body, inner);
  }

  #each({ names, items, body }: Of<'each'>, scope: Scope): Value | undefined {
    for (const item of itemsOf(this.#evaluator.value(items, scope))) {
      const values = names.length === 1 ? [item] : itemsOf(item);
      for (const [index, name] of names.entries()) scope.declare(name, values[index] ?? NULL);
      const returned = this.run(body, scope);
      if (returned) return returned;
    }
    return undefined;
  }

  #for({ name, from, to, isInclusive, body }: Of<'for'>, scope: Scope): Value | undefined {
    const first = expectKind(this.#evaluator.value(from, scope), 'number');
    const last = convert(expectKind(this.#evaluator.value(to, scope), 'number'), first);
    const step = last < first.value ? -1 : 1;
    const count = Math.abs(last - first.value) + Number(isInclusive);
    for (let done = 0; done < count; done++) {
      scope.declare(name, withValue(first, first.value + done * step));
      const returned = this.run(body, scope);
      if (returned) return returned;
    }
    return undefined;
  }

  #while({ condition, body, place }: Of<'while'>, scope: Scope): Value | undefined {
    for (let rounds = 0; isTruthy(this.#evaluator.value(condition, scope)); rounds++) {
      if (rounds === MOST_ROUNDS)
        throw new EndlessLoop(messageAt(place, `this @while has run ${rounds} times without ending`));
      const returned = this.run(body, scope);
      if (returned) return returned;
    }
    return undefined;
  }
}
