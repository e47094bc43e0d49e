import { CodeNode, type NodeKind, type Role, type Shape } from '../code-node.ts';
import { isClassDeclaration } from './declare/source-class.ts';
import { isDefaultLabel } from './lower/flow.ts';
import type { ParsedJava } from './parse.ts';
import type { Syntax } from './syntax.ts';
import { tokensOf } from './tokens.ts';

type Parts = Partial<Record<Role, Syntax | readonly Syntax[]>>;

export function javaNodes({ root, file }: ParsedJava): CodeNode {
  return CodeNode.ofFile({ name: file.name, text: file.text, tokenize: tokensOf }, () => root.children.map(shapeOf));
}

const squeezed = ({ text }: Syntax): string =>
  tokensOf(text)
    .map((token) => token.text)
    .join('');

const childrenOf = (node: Syntax, role: string): readonly Syntax[] => node.optional(role)?.children ?? [];

function shapeOf(node: Syntax): Shape {
  const { at, children, annotations: annotation } = node;
  const shape = (kind: NodeKind, name: string | undefined, parts: Parts = {}): Shape => ({
    kind,
    at,
    name,
    parts: () => Object.fromEntries(Object.entries(parts).map(([role, of]) => [role, [of ?? []].flat().map(shapeOf)])),
  });
  const name = node.optional('name')?.text;
  const type = node.optional('type');
  const body = node.optional('body');
  const argument = childrenOf(node, 'arguments');
  const parameter = childrenOf(node, 'parameters');
  if (isClassDeclaration(node)) {
    const other = node.childrenOfType('type_parameters', 'superclass', 'super_interfaces', 'extends_interfaces');
    return shape('class', name, { annotation, parameter, member: body?.members, other });
  }
  switch (node.type) {
    case 'package_declaration':
    case 'import_declaration': {
      const path = squeezed(node.childrenOfType('identifier', 'scoped_identifier')[0] ?? node);
      return shape(node.tokens[0] === 'import' ? 'import' : 'package', node.child('asterisk') ? `${path}.*` : path);
    }
    case 'enum_constant':
      return shape('constant', name, { annotation, argument, member: body?.members });
    case 'field_declaration':
    case 'constant_declaration':
    case 'local_variable_declaration': {
      const member = node.fields('declarator');
      if (member.length !== 1) return shape('variables', undefined, { annotation, type, member });
      return shape('variable', member[0].field('name').text, { annotation, type, value: member[0].optional('value') });
    }
    case 'variable_declarator':
    case 'formal_parameter':
    case 'resource':
      return shape('variable', name, { annotation, type, value: node.optional('value') });
    case 'method_declaration':
    case 'constructor_declaration':
      return shape('method', name, { annotation, type, parameter, body, other: node.child('throws') });
    case 'annotation':
    case 'marker_annotation':
      return shape('annotation', name, { argument: argument.map((each) => each.optional('value') ?? each) });
    case 'generic_type':
      return shape('type', squeezed(children[0]), { typeArgument: children[1].children });
    case 'array_type':
      return shape('type', squeezed(node), { typeArgument: node.field('element') });
    case 'type_identifier':
    case 'scoped_type_identifier':
    case 'integral_type':
    case 'floating_point_type':
    case 'boolean_type':
      return shape('type', squeezed(node));
    case 'method_invocation': {
      const typeArgument = childrenOf(node, 'type_arguments');
      return shape('call', name, { receiver: node.optional('object'), typeArgument, argument });
    }
    case 'object_creation_expression':
      return shape('call', type && shapeOf(type).name, { type, argument, member: node.child('class_body')?.members });
    case 'field_access': {
      const [receiver, field] = [node.field('object'), node.field('field').text];
      if (field !== 'TYPE') return shape('access', field, { receiver });
      return { kind: 'classLiteral', at, parts: () => ({ type: [{ ...shapeOf(receiver), kind: 'type' }] }) };
    }
    case 'class_literal':
      return shape('classLiteral', undefined, { type: children });
    case 'identifier':
      return shape('name', node.text);
    case 'string_literal':
      return shape('string', undefined);
    case 'decimal_integer_literal':
      return shape('integer', node.text.replace(/[_lL]/g, ''));
    case 'unary_expression':
    case 'binary_expression':
    case 'assignment_expression':
      return node.tokens[0] === '-' && children.length === 1 && children[0].type === 'decimal_integer_literal'
        ? shape('integer', `-${shapeOf(children[0]).name}`)
        : shape('operator', node.tokens[0], { operand: children });
    case 'block':
    case 'constructor_body':
      return shape('block', undefined, { statement: children });
    case 'if_statement':
      return shape('if', undefined, { value: children[0], body: children[1], else: children.slice(2) });
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
    case 'enhanced_for_statement':
      return shape('loop', undefined, { body, value: children.filter((each) => each !== body) });
    case 'switch_expression':
      return shape('switch', undefined, { value: node.optional('condition'), branch: body?.children });
    case 'switch_block_statement_group':
    case 'switch_rule': {
      const labels = node.childrenOfType('switch_label');
      const isDefault = labels.some(isDefaultLabel);
      const statement = children.filter((each) => !labels.includes(each));
      return shape('branch', isDefault ? 'default' : undefined, { other: labels, statement });
    }
    case 'return_statement':
    case 'break_statement':
    case 'continue_statement':
    case 'throw_statement':
      return shape('jump', node.tokens[0], { value: children });
    default:
      return shape('other', undefined, { other: children });
  }
}
