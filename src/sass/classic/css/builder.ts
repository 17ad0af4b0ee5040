// Turns the statements that make CSS into a tree, keeping track of the rules and queries that they stand in.
import type { Evaluator } from '../evaluator.js';
import { type MediaQuery, nestMediaQueries, parseMediaQueries, writeMediaQueries } from '../media.js';
import type { Scope } from '../scope.js';
import { Extensions } from '../selectors/extensions.js';
import { nest } from '../selectors/nest.js';
import { isCompound, parseSelectors, type SelectorList } from '../selectors/selector.js';
import type { Body, Of, Place } from '../syntax/tree.js';
import { Unsupported } from '../unsupported.js';
import { list, NULL, string, type Value } from '../values.js';
import { isBlank } from '../write-value.js';
import { type Block, type CssNode, flatten, type Rule } from './tree.js';

type CssStatement = Of<
  'rule' | 'declaration' | 'custom property' | 'comment' | 'at-rule' | 'css import' | 'at-root' | 'extend'
>;

interface Context {
  readonly children: CssNode[];
  /** The rule that declarations belong to. */
  readonly rule?: Rule;
  /** What `&` stands for, which `@at-root` leaves in place. */
  readonly parents?: SelectorList;
  readonly queries?: readonly MediaQuery[];
  readonly takesDeclarations?: boolean;
  readonly isInKeyframes?: boolean;
  /** The `font-` of `font: { size: 1em }`. */
  readonly prefix?: string;
}

/** The at-rules whose declarations are their own, even when they stand in a rule. */
const SELF_CONTAINED = /^(?:font-face|(?:-\w+-)?keyframes)$/;

export class CssBuilder {
  readonly #root: CssNode[] = [];
  readonly #extensions = new Extensions();
  #context: Context = { children: this.#root };

  constructor(
    private readonly evaluator: Evaluator,
    private readonly runBody: (body: Body, scope: Scope) => void,
  ) {}

  finish(): CssNode[] {
    this.#extensions.apply();
    return flatten(this.#root);
  }

  parentSelector(): Value {
    const complexes = this.#context.parents?.map(({ parts }) => {
      const words = parts.map((part) => string(isCompound(part) ? part.join('') : part));
      return list(words, 'space');
    });
    return complexes ? list(complexes, 'comma') : NULL;
  }

  add(statement: CssStatement, scope: Scope): void {
    const { evaluator } = this;
    const { children } = this.#context;
    switch (statement.kind) {
      case 'declaration':
        this.#addDeclaration(statement, scope);
        break;
      case 'custom property':
        this.#declare(evaluator.text(statement.name, scope), evaluator.text(statement.value, scope), statement);
        break;
      case 'rule':
        this.#addRule(statement, scope);
        break;
      case 'at-rule':
        this.#addAtRule(statement, scope);
        break;
      case 'comment':
        if (statement.isKept || !evaluator.writer.isCompressed) {
          children.push({ kind: 'comment', text: evaluator.text(statement.text, scope) });
        }
        break;
      case 'css import':
        this.#addImport(statement, scope);
        break;
      case 'at-root':
        this.#within({ rule: undefined, takesDeclarations: false }, statement.body, scope);
        break;
      case 'extend':
        this.#addExtension(statement, scope);
    }
  }

  get #media(): string {
    const { queries } = this.#context;
    return queries ? writeMediaQueries(queries, this.evaluator.writer.comma) : '';
  }

  #within(changes: Partial<Context>, body: Body, scope: Scope): void {
    const outer = this.#context;
    this.#context = { ...outer, ...changes };
    this.runBody(body, scope);
    this.#context = outer;
  }

  #declare(name: string, text: string, { place }: Of<'declaration' | 'custom property'>): void {
    if (!this.#context.takesDeclarations) throw new Unsupported(`${name} outside a rule`);
    this.#context.children.push({ kind: 'declaration', name, text, place });
  }

  #addDeclaration(statement: Of<'declaration'>, scope: Scope): void {
    const { evaluator } = this;
    const name = (this.#context.prefix ?? '') + evaluator.text(statement.name, scope);
    const value = statement.value ? evaluator.value(statement.value, scope) : NULL;
    if (!isBlank(value)) {
      // libsass leaves the commas in @media uncompressed.
      const comma = this.#context.queries ? ', ' : undefined;
      const text = evaluator.writer.declared(value, comma).replace(/\n\s*/g, ' ');
      this.#declare(name, evaluator.writer.isCompressed ? text : ` ${text}`, statement);
    }
    if (statement.body) this.#within({ prefix: `${name}-` }, statement.body, scope);
  }

  #addRule({ selector, body, place }: Of<'rule'>, scope: Scope): void {
    const { children, parents, rule: outer, isInKeyframes } = this.#context;
    const text = this.evaluator.text(selector, scope);
    if (isInKeyframes) {
      const heading = text.trim().replace(/\s*,\s*/g, this.evaluator.writer.comma);
      const step: Block = { kind: 'block', heading, children: [], place };
      children.push(step);
      this.#within({ children: step.children, takesDeclarations: true }, body, scope);
      return;
    }
    const selectors = { list: nest(parseSelectors(text), parents, outer !== undefined), media: this.#media };
    const rule: Rule = { kind: 'rule', selectors, children: [], place };
    children.push(rule);
    this.#extensions.noteRule(selectors);
    this.#within({ children: rule.children, rule, parents: selectors.list, takesDeclarations: true }, body, scope);
  }

  #addAtRule({ name, prelude, body, place }: Of<'at-rule'>, scope: Scope): void {
    const { children } = this.#context;
    const text = this.evaluator.text(prelude, scope).trim();
    const heading = text ? `@${name} ${text}` : `@${name}`;
    if (!body) {
      // The writer adds a charset when one is needed.
      if (name !== 'charset') children.push({ kind: 'directive', text: heading });
    } else if (name === 'media') {
      this.#addMedia(parseMediaQueries(text), place, body, scope);
    } else {
      const block: Block = { kind: name === 'supports' ? name : 'block', heading, children: [], place };
      const ownContext = SELF_CONTAINED.test(name) && { rule: undefined, isInKeyframes: name !== 'font-face' };
      this.#addBlock(block, { takesDeclarations: true, ...ownContext }, body, scope);
    }
  }

  #addMedia(written: MediaQuery[], place: Place, body: Body, scope: Scope): void {
    const outer = this.#context.queries;
    const queries = outer ? nestMediaQueries(outer, written) : written;
    if (queries.length === 0) return;
    const heading = `@media ${writeMediaQueries(queries, this.evaluator.writer.comma)}`;
    this.#addBlock({ kind: 'media', heading, children: [], place }, { queries }, body, scope);
  }

  /** In a rule, the block gets a copy of that rule to hold its declarations. */
  #addBlock(block: Block, changes: Partial<Context>, body: Body, scope: Scope): void {
    this.#context.children.push(block);
    const { rule } = { ...this.#context, ...changes };
    const copy: Rule | undefined = rule && { ...rule, children: [] };
    if (copy) block.children.push(copy);
    this.#within({ ...changes, children: (copy ?? block).children }, body, scope);
  }

  #addImport({ target, queries }: Of<'css import'>, scope: Scope): void {
    const { evaluator } = this;
    const media =
      queries && writeMediaQueries(parseMediaQueries(evaluator.text(queries, scope)), evaluator.writer.comma);
    const words = ['@import', evaluator.text(target, scope), media];
    this.#context.children.push({ kind: 'import', text: words.filter(Boolean).join(' ') });
  }

  #addExtension({ selector, isOptional }: Of<'extend'>, scope: Scope): void {
    const { rule } = this.#context;
    if (!rule) throw new Unsupported('@extend outside a rule');
    const targets = parseSelectors(this.evaluator.text(selector, scope));
    this.#extensions.noteExtension(targets, { rule: rule.selectors, isOptional, media: this.#media });
  }
}
