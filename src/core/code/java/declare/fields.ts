import { classNamed } from '../../../jvm/class-table.ts';
import { JField } from '../../../jvm/member.ts';
import { Modifier, modifiersOf } from '../../../jvm/modifiers.ts';
import type { JValue } from '../../../jvm/object.ts';
import { unlessRefused } from '../../../jvm/refusal.ts';
import { type JType, objectClass, ParameterizedType, stringClass } from '../../../jvm/types.ts';
import { firstRepeated, mistake } from '../../types/mistakes.ts';
import { isPrimitive } from '../../types/relations.ts';
import { lowerAs } from '../lower/expressions.ts';
import type { Syntax } from '../syntax.ts';
import { resolveDeclaredType } from '../type-names.ts';
import { annotationsOf } from './annotations.ts';
import { isLazyField, lombokModifiers, movesInitializerToBuilder } from './lombok.ts';
import { readParameter } from './members.ts';
import { type SourceClass, sourceOf } from './source-class.ts';

export interface FieldDeclaration {
  readonly field: JField;
  /** The member, enum constant or record component that declares it, perhaps along with others. */
  readonly node: Syntax;
  readonly initializer: Syntax | undefined;
}

const CONSTANT = Modifier.public | Modifier.static | Modifier.final;
const FIELD_NODES = new Set(['field_declaration', 'constant_declaration', 'local_variable_declaration']);

/** JSON keys that people copy into a class as they are. The grammar lets them through. */
const RESERVED_NAME =
  /^(abstract|boolean|break|case|catch|char|class|const|continue|default|do|double|enum|extends|final|float|for|goto|if|import|int|interface|long|native|new|package|private|protected|public|return|short|static|super|switch|this|throws?|try|void|while)$/;

/** The fields that the source spells, in its order. */
export function declareFields(source: SourceClass): FieldDeclaration[] {
  const { cls, scope } = source;
  const components = recordComponentsOf(source).map((node) => {
    const { name, type } = readParameter(node, scope);
    return declareField(source, { node, name, type, modifiers: Modifier.private | Modifier.final });
  });
  const members = source.members.flatMap((node) => {
    if (node.type !== 'enum_constant') return FIELD_NODES.has(node.type) ? declareVariables(source, node) : [];
    return [declareField(source, { node, name: node.field('name'), type: cls, modifiers: CONSTANT })];
  });
  const all = [...components, ...members];
  const twice = firstRepeated(all, ({ field }) => field.name)?.field;
  if (twice) throw mistake(`The field ${twice.name} is declared twice`, twice.at);
  return all;
}

/** The fields of one declaration, such as `int x, y;`. */
function declareVariables(source: SourceClass, node: Syntax): FieldDeclaration[] {
  let modifiers = modifiersOf(node.modifierWords) | lombokModifiers(source.node, node, source.scope);
  if (source.cls.isInterface) modifiers |= CONSTANT;
  if (source.placement.looseMembers) modifiers |= Modifier.static;
  return node.fields('declarator').map((declarator) => {
    const name = declarator.field('name');
    if (isLazyField(node, source.scope)) {
      const type = new ParameterizedType(classNamed('java.util.concurrent.atomic.AtomicReference'), [objectClass()]);
      return declareField(source, { node, name, type, modifiers });
    }
    const type = resolveDeclaredType(node.field('type'), declarator, source.scope);
    const declared = declareField(source, { node, name, type, modifiers, initializer: declarator.optional('value') });
    return movesInitializerToBuilder(source.node, node, source.scope)
      ? { ...declared, initializer: undefined }
      : declared;
  });
}

interface SpelledField {
  readonly node: Syntax;
  readonly name: Syntax;
  readonly type: JType;
  readonly modifiers: number;
  readonly initializer?: Syntax;
}

function declareField({ cls, scope }: SourceClass, spelled: SpelledField): FieldDeclaration {
  const { node, name, type, modifiers, initializer } = spelled;
  if (RESERVED_NAME.test(name.text)) {
    throw name.mistake(`${name.text} is a reserved word: rename the field, and add @SerializedName("${name.text}")`);
  }
  const field = new JField({
    owner: cls,
    name: name.text,
    type,
    modifiers,
    annotations: () => annotationsOf(node, scope),
    enumConstant: node.type === 'enum_constant',
    source: {
      declaration: node.at,
      type: node.optional('type')?.at,
      initializer: initializer?.at,
      isParameter: node.type.endsWith('_parameter'),
    },
    at: name.at,
  });
  return { field, node, initializer };
}

function recordComponentsOf({ cls, node }: SourceClass): readonly Syntax[] {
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
  const initializer = source?.fieldsByName().get(field.name)?.initializer;
  if (!source || !initializer) return undefined;
  const scope = source.scope.with({ kind: 'body', source, self: undefined, node: initializer });
  const ir = unlessRefused(() => lowerAs(initializer, field.type, scope));
  return ir?.kind === 'constant' ? (ir.value ?? undefined) : undefined;
}
