// Reachability and definite assignment, after chapters 14.22 and 16 of the language specification.
import { findField, missingAncestor } from '../../types/members.ts';
import { endOf, mistake } from '../../types/mistakes.ts';
import { isClassDeclaration, type SourceClass } from '../declare/source-class.ts';
import { ELISION } from '../elisions.ts';
import { isLoop, takesEveryValue } from '../lower/flow.ts';
import { STATEMENT_EXPRESSIONS } from '../lower/lambdas.ts';
import type { Syntax } from '../syntax.ts';
import type { Findings } from './body.ts';
import { hasGaps, isWrittenOut } from './certainty.ts';

/** Sets of variables, a bit for each. */
interface State {
  readonly isReachable: boolean;
  readonly assigned: bigint;
  readonly maybeAssigned: bigint;
}

interface Variable {
  readonly name: string;
  readonly bit: bigint;
  readonly isFinal: boolean;
  readonly isField: boolean;
  /** How many lambdas stand around its declaration. */
  readonly depth: number;
  /** Its first assignment, and the first that is not its only one. */
  assignment?: Syntax;
  reassignment?: Syntax;
  /** Its first use in a lambda or a local class. */
  capture?: Syntax;
}

/** Where a jump goes, with what holds on all the jumps there. */
interface Target {
  readonly kind: string;
  readonly labels: readonly (string | undefined)[];
  arrived: State;
}

const DEAD: State = { isReachable: false, assigned: -1n, maybeAssigned: 0n };

const join = (...states: State[]): State =>
  states.reduce((a, b) => ({
    isReachable: a.isReachable || b.isReachable,
    assigned: a.assigned & b.assigned,
    maybeAssigned: a.maybeAssigned | b.maybeAssigned,
  }));

const NOT_VALUES = /^(modifiers|(marker_)?annotation|switch_label|inferred_parameters|class_literal)$|_type$/;
const holdsValues = ({ type, role }: Syntax): boolean => !NOT_VALUES.test(type) && role !== 'name' && role !== 'field';

function targetOf(node: Syntax): Syntax | undefined {
  return node.type === 'assignment_expression' || node.type === 'update_expression'
    ? node.children[0].withoutParentheses
    : undefined;
}

/** The names of a pattern's variables. */
function bindingsIn(pattern: Syntax | undefined): Syntax[] {
  const leaves = pattern?.descendants().filter(({ type }) => /^(type_pattern|record_pattern_component)$/.test(type));
  return leaves?.map(({ children }) => children[children.length - 1]) ?? [];
}

/** The `final` fields that a constructor, or for `isStatic` the static code, has to set. */
export function blankFinalsOf(source: SourceClass, isStatic: boolean): Syntax[] {
  const fields = source.members.filter(({ type }) => type === 'field_declaration');
  const initializers = [...fields, ...source.members.filter(({ type }) => /^(block|static_initializer)$/.test(type))];
  const assigned = initializers.flatMap((each) => each.descendants()).flatMap((node) => targetOf(node) ?? []);
  const names = new Set(assigned.map((target) => (target.optional('field') ?? target).text));
  return fields
    .filter(({ modifierWords }) => modifierWords.includes('final') && modifierWords.includes('static') === isStatic)
    .flatMap((field) => field.fields('declarator'))
    .filter((declarator) => !declarator.optional('value') && !names.has(declarator.field('name').text))
    .map((declarator) => declarator.field('name'));
}

/** Checks one method, constructor or initialiser. */
export class FlowCheck {
  private readonly findings: Findings;
  private state: State = { isReachable: true, assigned: 0n, maybeAssigned: 0n };
  private readonly variables: Variable[] = [];
  private readonly locals = new Map<string, Variable>();
  private readonly fields = new Map<string, Variable>();
  private targets: Target[] = [];
  private depth = 0;
  /** Of the innermost method or lambda. */
  private returns: Syntax[] = [];
  /** All that has been assigned since the innermost `try` began. */
  private assignedInTry = 0n;

  constructor(private readonly source: SourceClass) {
    this.findings = source.scope.file.findings;
  }

  /** @throws Refusal for the first mistake. */
  check(member: Syntax): void {
    if (member.descendants().some(({ type }) => type === ELISION)) return;
    const body = member.optional('body');
    if (member.type === 'field_declaration') this.fieldInitializers(member);
    else if (body) this.routine(member, body);
    else this.statement(member);
    for (const { name, isFinal, reassignment, capture } of this.variables) {
      if (reassignment && isFinal) throw mistake(`${name} is final, and may already have a value`, reassignment.at);
      if (reassignment && capture)
        throw mistake(
          `${name} is used in a lambda, a guard or an inner class, so it must be final or never change`,
          capture.at,
        );
    }
  }

  private fieldInitializers(member: Syntax): void {
    const isStatic = ({ modifierWords }: Syntax): boolean => modifierWords.includes('static');
    const comesLater = ({ text, at }: Syntax): boolean => {
      const declared = this.source.fieldsByName().get(text);
      return !!declared && isStatic(declared.node) === isStatic(member) && (declared.field.at?.from ?? 0) > at.from;
    };
    const runsAtOnce = (node: Syntax): boolean =>
      holdsValues(node) &&
      !/^(lambda_expression|class_body|method_reference|assignment_expression|switch_expression)$/.test(node.type);
    for (const node of member.descendants(runsAtOnce)) {
      if (node.type === 'identifier' && holdsValues(node) && comesLater(node))
        throw mistake(`${node.text} is used before it is declared`, node.at);
    }
    this.expression(member);
  }

  private routine(member: Syntax, body: Syntax): void {
    const delegates = body.child('explicit_constructor_invocation')?.field('constructor').type === 'this';
    if (member.type === 'constructor_declaration' && isWrittenOut(this.source)) {
      for (const { text } of blankFinalsOf(this.source, false))
        this.fields.set(text, this.create(text, { isFinal: true, isField: true }, delegates));
    }
    this.declareParameters(member.optional('parameters'));
    this.statement(body);
    this.requireFieldsSet(body);
    const type = member.optional('type');
    if (type && type.type !== 'void_type') this.requireResult(body);
  }

  private requireResult(body: Syntax): void {
    const bare = this.returns.find(({ children }) => children.length === 0);
    if (bare) throw mistake('This return statement needs a value', bare.at);
    if (this.state.isReachable && !hasGaps(body))
      throw mistake('A return statement is missing: the code can end here without one', endOf(body.at, body.text));
  }

  private requireFieldsSet({ at, text }: Syntax): void {
    const unset = [...this.fields.values()].find(({ bit }) => !(this.state.assigned & bit));
    if (unset) throw mistake(`The constructor can end without setting the final field ${unset.name}`, endOf(at, text));
  }

  private create(name: string, traits: Pick<Variable, 'isFinal' | 'isField'>, hasValue: boolean): Variable {
    const variable = { name, ...traits, bit: 1n << BigInt(this.variables.length), depth: this.depth };
    this.variables.push(variable);
    this.state = { ...this.state, assigned: this.state.assigned & ~variable.bit };
    if (hasValue) this.markAssigned(variable);
    return variable;
  }

  private declare(name: Syntax, declaration: Syntax, hasValue: boolean): Variable {
    this.requireNew(name);
    const isFinal = declaration.modifierWords.includes('final') || declaration.type === 'resource';
    const variable = this.create(name.text, { isFinal, isField: false }, hasValue);
    this.locals.set(name.text, variable);
    return variable;
  }

  private requireNew({ text, at }: Syntax): void {
    if (this.locals.has(text) && text !== '_') throw mistake(`The variable ${text} is already declared`, at);
  }

  private declareParameters(list: Syntax | undefined): void {
    for (const each of list?.type === 'identifier' ? [list] : (list?.children ?? [])) {
      const name = each.type === 'identifier' ? each : (each.child('variable_declarator') ?? each).optional('name');
      if (name) this.declare(name, each, true);
    }
  }

  private markAssigned({ bit }: Variable): void {
    const { isReachable, assigned, maybeAssigned } = this.state;
    this.state = { isReachable, assigned: assigned | bit, maybeAssigned: maybeAssigned | bit };
    this.assignedInTry |= bit;
  }

  private scoped(check: () => void): void {
    const count = this.variables.length;
    check();
    for (const variable of this.variables.slice(count))
      if (this.locals.get(variable.name) === variable) this.locals.delete(variable.name);
  }

  /** Returns what holds on the jumps that `check` makes to the new target. */
  private jumpsIn(kind: string, labels: Target['labels'], check: () => void): State {
    const target = { kind, labels, arrived: DEAD };
    this.targets.push(target);
    check();
    this.targets.pop();
    return target.arrived;
  }

  /** Returns whether it has a target. */
  private jump(kind: string, label?: string): boolean {
    const target = this.targets.findLast((each) => each.kind === kind && each.labels.includes(label));
    if (target) target.arrived = join(target.arrived, this.state);
    this.state = DEAD;
    return target !== undefined;
  }

  private statement(node: Syntax | undefined, labels: readonly string[] = []): void {
    if (!node) return;
    if (!this.state.isReachable) throw mistake('This statement can never be reached', node.at);
    if (isLoop(node)) return this.scoped(() => this.loop(node, labels));
    const first = node.children.at(0);
    switch (node.type) {
      case 'block':
      case 'constructor_body':
      case 'static_initializer':
        return this.scoped(() => node.children.forEach((child) => this.statement(child)));
      case 'local_variable_declaration':
        for (const declarator of node.fields('declarator')) {
          const variable = this.declare(declarator.field('name'), node, false);
          this.expression(declarator.optional('value'));
          if (declarator.optional('value')) this.markAssigned(variable);
        }
        return;
      case 'expression_statement':
        if (first?.type === 'switch_expression') return this.switch(first, false);
        if (first && !STATEMENT_EXPRESSIONS.has(first.type) && !hasGaps(first))
          throw mistake('This is not a statement: its value is not used', first.at);
        return this.expression(first);
      case 'switch_expression':
        return this.switch(node, false);
      case 'if_statement':
        return this.choose(node, (arm) => this.statement(arm));
      case 'labeled_statement': {
        const [{ text }, body] = node.children;
        const broken = this.jumpsIn('break', [text], () => this.statement(body, [...labels, text]));
        this.state = join(this.state, broken);
        return;
      }
      case 'break_statement':
      case 'continue_statement':
        if (!this.jump(node.tokens[0], first?.text))
          throw mistake(`This ${node.tokens[0]} has nothing to leave`, node.at);
        return;
      case 'return_statement':
      case 'throw_statement':
      case 'yield_statement':
        this.expression(first);
        if (node.type === 'return_statement') this.returns.push(node);
        return void this.jump(node.type);
      case 'synchronized_statement':
        this.expression(first);
        return this.statement(node.field('body'));
      case 'try_statement':
      case 'try_with_resources_statement':
        return this.try(node);
      case 'assert_statement':
        return;
      default:
        return this.expression(node);
    }
  }

  private choose(node: Syntax, checkArm: (arm: Syntax | undefined) => void): void {
    const [whenTrue, whenFalse] = this.condition(node.field('condition'));
    this.state = whenTrue;
    checkArm(node.optional('consequence'));
    const afterFirst = this.state;
    this.state = whenFalse;
    checkArm(node.optional('alternative'));
    this.state = join(afterFirst, this.state);
  }

  private loop(node: Syntax, labels: readonly string[]): void {
    for (const part of node.fields('init'))
      if (part.type === 'local_variable_declaration') this.statement(part);
      else this.expression(part);
    this.expression(node.optional('value'));
    const [before, count] = [this.state, this.variables.length];
    const isForEach = node.type === 'enhanced_for_statement';
    let exit = isForEach ? before : DEAD;
    const test = (): void => {
      const condition = node.optional('condition');
      if (!condition) return;
      [this.state, exit] = this.condition(condition);
      if (this.constantOf(condition)) exit = DEAD;
      if (this.constantOf(condition) === false) this.state = DEAD;
    };
    if (isForEach) this.declare(node.field('name'), node, true);
    if (node.type !== 'do_statement') test();
    const broken = this.jumpsIn('break', [undefined], () => {
      const continued = this.jumpsIn('continue', [undefined, ...labels], () => this.statement(node.optional('body')));
      this.state = join(this.state, continued);
    });
    if (node.type === 'do_statement') test();
    for (const part of node.fields('update')) this.expression(part);
    const repeated = this.state.isReachable ? this.state.maybeAssigned & ~before.maybeAssigned : 0n;
    if (repeated)
      for (const variable of this.variables.slice(0, count))
        if (repeated & variable.bit) variable.reassignment ??= variable.assignment;
    this.state = join(exit, broken);
  }

  private switch(node: Syntax, isExpression: boolean): void {
    this.expression(node.field('condition'));
    const start = this.state;
    const arms = node.field('body').children;
    const isTotal = isExpression || takesEveryValue(node);
    const exitKind = isExpression ? 'yield_statement' : 'break';
    this.state = DEAD;
    const checkArm = (arm: Syntax): void => {
      this.state = join(this.state, start);
      for (const label of arm.childrenOfType('switch_label')) this.label(label, arm);
      const statements = arm.children.filter(({ type }) => type !== 'switch_label');
      if (arm.type !== 'switch_rule') return statements.forEach((each) => this.statement(each));
      if (isExpression && statements[0].type === 'expression_statement') this.expression(statements[0]);
      else this.ruleBody(statements[0], isExpression);
      this.jump(exitKind);
    };
    const left = this.jumpsIn(exitKind, [undefined], () => this.scoped(() => arms.forEach(checkArm)));
    this.state = join(this.state, left, isTotal ? DEAD : start);
    if (isExpression) this.state = { ...this.state, isReachable: start.isReachable };
  }

  /** A guard uses variables as a lambda does. */
  private label(label: Syntax, arm: Syntax): void {
    const names = bindingsIn(label.child('pattern'));
    for (const name of names) this.requireNew(name);
    const guard = label.child('guard');
    const used = (guard?.descendants(holdsValues) ?? []).filter(
      (node) => node.type === 'identifier' && holdsValues(node),
    );
    const guarded = names.map(({ text }) => text).filter((name) => used.some(({ text }) => text === name));
    const runsHere = (node: Syntax): boolean => node.type !== 'class_body' && !isClassDeclaration(node);
    const change =
      guarded.length > 0 && arm.descendants(runsHere).find((node) => guarded.includes(targetOf(node)?.text ?? ''));
    if (change) throw mistake(`${targetOf(change)?.text} is used in a guard, so it must never change`, change.at);
    this.depth++;
    this.expression(guard);
    this.depth--;
  }

  private ruleBody(body: Syntax, needsValue: boolean): void {
    this.statement(body);
    if (needsValue && this.state.isReachable)
      throw mistake('This case ends without yielding a value', endOf(body.at, body.text));
  }

  private try(node: Syntax): void {
    const [before, outerAssigned] = [this.state, this.assignedInTry];
    const cleanUp = node.child('finally_clause')?.children[0];
    const arrivedBefore = this.targets.map(({ arrived }) => arrived);
    if (cleanUp) for (const target of this.targets) target.arrived = DEAD;
    const interrupted = (): State => ({ ...before, maybeAssigned: before.maybeAssigned | this.assignedInTry });
    this.assignedInTry = 0n;
    this.scoped(() => {
      for (const resource of node.optional('resources')?.children ?? []) {
        this.expression(resource);
        if (resource.optional('name')) this.declare(resource.field('name'), resource, true);
      }
      this.statement(node.field('body'));
    });
    let end = this.state;
    const caught = interrupted();
    for (const clause of node.childrenOfType('catch_clause')) {
      this.state = caught;
      this.scoped(() => {
        this.declare(clause.children[0].field('name'), clause.children[0], true);
        this.statement(clause.field('body'));
      });
      end = join(end, this.state);
    }
    if (cleanUp) {
      const passing = this.targets.map(({ arrived }) => arrived);
      this.targets.forEach((target, index) => (target.arrived = arrivedBefore[index]));
      this.state = interrupted();
      this.statement(cleanUp);
      const after = this.state;
      const through = (state: State): State =>
        state.isReachable && after.isReachable ? { ...after, assigned: after.assigned | state.assigned } : DEAD;
      this.targets.forEach((target, index) => (target.arrived = join(target.arrived, through(passing[index]))));
      end = through(end);
    }
    this.state = end;
    this.assignedInTry |= outerAssigned;
  }

  /** A literal is known even where the code around it could not be lowered. */
  private constantOf(condition: Syntax): boolean | undefined {
    const { type } = condition.withoutParentheses;
    return type === 'true' || type === 'false' ? type === 'true' : this.findings.constantConditions.get(condition);
  }

  /** What holds when it is true, and when it is false. */
  private condition(given: Syntax): [State, State] {
    const node = given.withoutParentheses;
    const known = this.constantOf(given);
    const never = { ...DEAD, isReachable: this.state.isReachable };
    if (known !== undefined) return known ? [this.state, never] : [never, this.state];
    const [operator] = node.tokens;
    if (node.type === 'unary_expression' && operator === '!') {
      const [whenTrue, whenFalse] = this.condition(node.field('operand'));
      return [whenFalse, whenTrue];
    }
    if (!node.isLogical) {
      this.expression(node);
      return [this.state, this.state];
    }
    const operands: Syntax[] = [];
    let first = node;
    for (; first.isLogical && first.tokens[0] === operator; first = first.field('left'))
      operands.push(first.field('right'));
    const isAnd = operator === '&&';
    let decided = DEAD;
    for (const operand of [first, ...operands.reverse()]) {
      const [whenTrue, whenFalse] = this.condition(operand);
      this.state = isAnd ? whenTrue : whenFalse;
      decided = join(decided, isAnd ? whenFalse : whenTrue);
    }
    return isAnd ? [this.state, decided] : [decided, this.state];
  }

  /** It keeps its own stack, for a chain of calls or of `+` may have thousands of links. */
  private expression(root: Syntax | undefined): void {
    const pending = root ? [root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const target = targetOf(node);
      const variable = this.variableNamedBy(target ?? node);
      if (variable && target) this.assign(variable, target, node);
      else if (variable) this.read(variable, node);
      else if (node.isLogical) this.state = join(...this.condition(node));
      else if (node.type === 'ternary_expression') this.choose(node, (arm) => this.expression(arm));
      else if (node.type === 'switch_expression') this.switch(node, true);
      else if (node.type === 'lambda_expression') this.lambda(node);
      else if (node.type === 'class_body' || isClassDeclaration(node)) this.localClass(node);
      else if (node.type === 'instanceof_expression') {
        for (const name of [...node.fields('name'), ...bindingsIn(node.optional('pattern'))]) this.requireNew(name);
        pending.push(node.field('left'));
      } else if (node.type === 'method_reference') pending.push(node.children[0]);
      else for (const child of node.children.toReversed()) if (holdsValues(child)) pending.push(child);
    }
  }

  private variableNamedBy(node: Syntax): Variable | undefined {
    const fields = this.depth === 0 ? this.fields : undefined;
    if (node.type === 'identifier') return this.locals.get(node.text) ?? fields?.get(node.text);
    const isOwnField = node.type === 'field_access' && node.children[0].type === 'this';
    return isOwnField ? fields?.get(node.field('field').text) : undefined;
  }

  private read(variable: Variable, node: Syntax): void {
    // A pattern's variable, which is not followed here, may hide a field.
    if (variable.isField && node.type === 'identifier') return;
    if (!(this.state.assigned & variable.bit))
      throw mistake(`${variable.name} may not have been given a value`, node.at);
    if (variable.depth < this.depth) variable.capture ??= node;
  }

  private assign(variable: Variable, target: Syntax, node: Syntax): void {
    if (node.tokens[0] !== '=') this.read(variable, target);
    this.expression(node.optional('right'));
    if (variable.depth < this.depth) variable.capture ??= target;
    if (this.state.maybeAssigned & variable.bit || variable.depth < this.depth) variable.reassignment ??= target;
    variable.assignment ??= target;
    this.markAssigned(variable);
  }

  private lambda(node: Syntax): void {
    const { state, targets, returns, assignedInTry } = this;
    [this.targets, this.returns] = [[], []];
    this.state = { ...state, isReachable: true };
    this.depth++;
    this.scoped(() => {
      const body = node.field('body');
      this.declareParameters(node.field('parameters'));
      if (body.type !== 'block') return this.expression(body);
      this.statement(body);
      if (this.returns.some(({ children }) => children.length > 0)) this.requireResult(body);
    });
    this.depth--;
    [this.state, this.targets, this.returns, this.assignedInTry] = [state, targets, returns, assignedInTry];
  }

  /** Its bodies are checked when they are called. Here only the locals count that it surely uses. */
  private localClass(node: Syntax): void {
    const cls = this.findings.localClasses.get(node);
    if (!cls || missingAncestor(cls) || node.descendants().some((each) => each !== node && each.type === 'class_body'))
      return;
    const own = new Set(
      node.descendants().flatMap((each) => {
        if (each.type === 'lambda_expression') return [...each.field('parameters').mentionedNames()];
        if (each.type === 'method_reference') return each.children.slice(1).map(({ text }) => text);
        if (/^(labeled|break|continue)_statement$/.test(each.type)) return each.children.at(0)?.text ?? [];
        return each.type === 'method_invocation' ? [] : (each.optional('name')?.text ?? []);
      }),
    );
    for (const each of node.descendants(holdsValues)) {
      const variable = each.type === 'identifier' && holdsValues(each) ? this.locals.get(each.text) : undefined;
      if (variable && !own.has(each.text) && !findField(cls, each.text)) variable.capture ??= each;
      const target = targetOf(each);
      const changed = target && !own.has(target.text) && !findField(cls, target.text) && this.locals.get(target.text);
      if (changed) changed.reassignment ??= target;
    }
  }
}
