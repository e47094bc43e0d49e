// What the rest of the program does with a model, which tells a fault from what is meant.
import type { CodeNode } from '../code/code-node.ts';
import type { Ir } from '../code/ir/nodes.ts';
import { nodesIn } from '../code/ir/walk.ts';
import { classesIn, isUsers } from '../code/types/classes.ts';
import { cached } from '../common/lazy.ts';
import { plainConstructorOf } from '../gson/reflection/construction.ts';
import type { JClass } from '../jvm/class.ts';
import type { JField, JMethod } from '../jvm/member.ts';
import { Modifier } from '../jvm/modifiers.ts';
import { unlessRefused } from '../jvm/refusal.ts';
import { type Body, calleeOf, isCall } from '../project/bodies.ts';
import { callPattern, wordPattern } from '../project/file-index.ts';
import type { Project } from '../project/project.ts';
import { bindableFieldsOf } from './fields.ts';
import { essenceOf } from './names.ts';

export class Usage {
  private readonly areSet = new Map<JField, boolean>();
  private readonly areMadeAlike = new Map<JClass, boolean>();

  constructor(private readonly project: Project) {}

  /** Whether the code gives Gson this very class, as a type to read or as that of a field. */
  bindsDirectly(cls: JClass): boolean {
    const { reads, bodies } = this.project;
    const holders = bodies.program.unitsMatching(wordPattern(cls.simpleName)).flatMap(({ classes }) => classes);
    const fields = holders.flatMap((holder) => unlessRefused(() => bindableFieldsOf(holder)) ?? []);
    return [...fields, ...reads.ofClass(cls)].some(({ type }) => classesIn(type).includes(cls));
  }

  /** Whether the code compares a value with this Kotlin `object`. */
  comparesWith({ simpleName }: JClass): boolean {
    return this.project.bodies.program
      .unitsMatching(wordPattern(simpleName))
      .flatMap((unit) => unit.syntax().descendants())
      .filter((node) => node.is('name', simpleName) || node.is('access', simpleName))
      .some((node) => isCompared(node.parent?.is('access', 'INSTANCE') ? node.parent : node));
  }

  /** Whether the code gives the field a value once its object is made. `count++` does not: it builds on the old one. */
  setsItself(field: JField): boolean {
    return cached(
      this.areSet,
      field,
      () => unlessRefused(() => this.isAssigned(field) || this.isSetterCalled(field)) ?? false,
    );
  }

  /** Whether each new object that Gson makes of a class is like the last, and making it changes nothing else. */
  isMadeAlike(cls: JClass): boolean {
    return cached(this.areMadeAlike, cls, () => {
      const constructor = plainConstructorOf(cls);
      if (!constructor || (constructor.isEmpty && !isUsers(cls.superclass as JClass))) return true;
      return unlessRefused(() => this.keepsToItself(constructor)) ?? false;
    });
  }

  private keepsToItself(constructor: JMethod): boolean {
    const { bodies } = this.project;
    const first = bodies.of(constructor);
    if (!first) return false;
    const reached = new Set([first]);
    for (const body of reached) {
      if (body.nodes.some((node) => touchesShared(node, body))) return false;
      for (const call of body.nodes.filter(isCall)) {
        const called = bodies.calledBy(call);
        if (called.length === 0 && isUsers(calleeOf(call).owner)) return false;
        for (const each of called) reached.add(each);
      }
    }
    return true;
  }

  private isAssigned(field: JField): boolean {
    return this.project.bodies.writersOf(field).some(({ body, node }) => {
      const statement = body.ancestorsOf(node).find(({ kind }) => kind === 'statement') ?? node;
      const isUpdate = nodesIn(statement).some((each) => each.kind === 'field' && each.field === field);
      return !isUpdate && !isMaking(body, field) && !(body.method && isSetter(body.method, field));
    });
  }

  /** A setter that nothing calls says nothing: most beans have one for each field. */
  private isSetterCalled(field: JField): boolean {
    const setters = field.owner.methods.filter((method) => isSetter(method, field));
    if (setters.length === 0) return false;
    const { bodies } = this.project;
    const calls = (body: Body): boolean =>
      !isMaking(body, field) && body.nodes.some((node) => node.kind === 'call' && setters.includes(node.method));
    const search = (): boolean =>
      bodies.some(callPattern(...setters.map(({ name }) => name)), calls) ||
      // Kotlin calls it by an assignment.
      bodies.some(new RegExp(`${wordPattern(field.name).source}\\s*([-+*/]?=(?!=)|\\+\\+|--)`), calls, 'kotlin');
    return bodies.memory.recall(`setter ${field.owner.name} ${field.name}`, search);
  }
}

function isCompared({ parent, role }: CodeNode): boolean {
  if (!parent) return false;
  const isCondition = role === 'other' && parent.is('other') && parent.role === 'other' && parent.parent?.is('branch');
  return isCondition || parent.is('operator', '==', '!=', '===', '!==') || parent.is('call', 'equals');
}

function touchesShared(node: Ir, body: Body): boolean {
  if (node.kind === 'setField') return node.field.isStatic || !isMaking(body, node.field);
  if (isCall(node)) return /random/i.test(`${calleeOf(node).owner.name} ${calleeOf(node).name}`);
  if (node.kind !== 'field' || !node.field.isStatic) return node.kind === 'unresolved' || node.kind === 'refuse';
  const { modifiers, type, isEnumConstant } = node.field;
  const isValue = type.erasure.isPrimitive || type.erasure.name === 'java.lang.String';
  return !isEnumConstant && !(isValue && modifiers & Modifier.final);
}

/** Gson runs most constructors never, and the rest before it reads. */
const isMaking = ({ method }: Body, { owner }: JField): boolean =>
  method?.name === '<init>' && method.owner.isSubclassOf(owner);

function isSetter({ name, owner, parameterTypes }: JMethod, field: JField): boolean {
  const property = essenceOf(field.name.replace(/^is(?=[A-Z])/, ''));
  return (
    owner === field.owner &&
    parameterTypes.length === 1 &&
    essenceOf(name).replace(/^(set|with)(is)?/, '') === property.replace(/^is/, '')
  );
}
