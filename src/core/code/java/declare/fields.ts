import { JField } from '../../../jvm/member.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import type { JValue } from '../../../jvm/object.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { type JType, stringClass } from '../../../jvm/types.ts';
import { isPrimitive } from '../../types/relations.ts';
import { lowerAs } from '../lower/expressions.ts';
import type { Syntax } from '../syntax.ts';
import { resolveDeclaredType } from '../type-names.ts';
import { annotationsOf } from './annotations.ts';
import { lombokFieldModifiers, movesInitializerToBuilder } from './lombok.ts';
import { readParameter } from './parameters.ts';
import { type SourceClass, sourceOf } from './source-class.ts';

export interface FieldDeclaration {
  readonly field: JField;
  /** The member, enum constant or record component that declares it, perhaps along with others. */
  readonly node: Syntax;
  readonly initializer: Syntax | undefined;
}

const CONSTANT = Modifier.public | Modifier.static | Modifier.final;
const FIELD_NODES = new Set(['field_declaration', 'constant_declaration', 'local_variable_declaration']);

/** The fields that the source spells, in its order. */
export function declareFields(source: SourceClass): FieldDeclaration[] {
  const { cls: owner, scope } = source;
  const declared: FieldDeclaration[] = [];
  const add = (node: Syntax, name: Syntax, type: JType, modifiers: number, initializer?: Syntax): void => {
    if (declared.some(({ field }) => field.name === name.text))
      throw name.refuse('invalid', `The field ${name.text} is declared twice`);
    const annotations = () => annotationsOf(node, scope);
    const enumConstant = node.type === 'enum_constant';
    const isParameter = node.type.endsWith('_parameter');
    const source = { declaration: node.at, type: node.optional('type')?.at, initializer: initializer?.at, isParameter };
    const field = new JField({
      owner,
      name: name.text,
      type,
      modifiers,
      annotations,
      enumConstant,
      source,
      at: name.at,
    });
    declared.push({ field, node, initializer });
  };
  for (const component of recordComponentsOf(source)) {
    const { name, type } = readParameter(component, scope);
    add(component, name, type, Modifier.private | Modifier.final);
  }
  for (const member of source.members) {
    if (member.type === 'enum_constant') add(member, member.field('name'), owner, CONSTANT);
    if (!FIELD_NODES.has(member.type)) continue;
    let modifiers = modifiersOf(member.modifierWords) | lombokFieldModifiers(source.node, member);
    if (owner.isInterface) modifiers |= CONSTANT;
    if (source.placement.looseMembers) modifiers |= Modifier.static;
    for (const declarator of member.fields('declarator')) {
      const type = resolveDeclaredType(member.field('type'), declarator, scope);
      add(
        member,
        declarator.field('name'),
        type,
        modifiers,
        movesInitializerToBuilder(member) ? undefined : declarator.optional('value'),
      );
    }
  }
  return declared;
}

export function recordComponentsOf({ cls, node }: SourceClass): Syntax[] {
  return cls.kind === 'record' ? node.field('parameters').children : [];
}

export const canBeConstant = (type: JType): boolean => isPrimitive(type) || type === stringClass();

const constants = new WeakMap<JField, JValue | undefined>();

/**
 * The value of a `final` field with a constant initialiser. The compiler puts it wherever the field is read, so code
 * never sees what Gson stores there.
 */
export function constantOf(field: JField): JValue | undefined {
  if (!(field.modifiers & Modifier.final) || !canBeConstant(field.type)) return undefined;
  if (field.owner.origin === 'library') return field.isStatic ? field.get(null) : undefined;
  if (!constants.has(field)) {
    // Set first, so that initialisers which refer to each other end.
    constants.set(field, undefined);
    constants.set(field, foldInitializer(field));
  }
  return constants.get(field);
}

function foldInitializer(field: JField): JValue | undefined {
  const source = sourceOf(field.owner);
  const initializer = source?.declaredFields().find((declared) => declared.field === field)?.initializer;
  if (!source || !initializer) return undefined;
  const scope = source.scope.with({ kind: 'body', source, self: undefined, node: initializer });
  const ir = unlessRefused(() => lowerAs(initializer, field.type, scope));
  return ir?.kind === 'constant' ? (ir.value ?? undefined) : undefined;
}
