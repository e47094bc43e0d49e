// Retrofit's annotations and builder are of absent classes, so the strings that they are given are worked out from the syntax.
import type { CodeNode } from '../../code/code-node.ts';
import { wordPattern } from '../../project/file-index.ts';
import type { Program } from '../../project/program.ts';

const TEMPLATE_OR_ESCAPE = /\\(.)|\$\{\s*([\w.]+)\s*\}|\$([A-Za-z_]\w*)/g;
const MOST_NESTED = 12;

/** The arguments of an annotation. One without a name is the `value`, or else goes by its position. */
export function argumentsOf(annotation: CodeNode): Map<string, CodeNode> {
  return new Map(
    annotation.parts('argument').map((argument, index) => {
      const [name, sign] = annotation
        .tokens()
        .filter(({ to }) => to <= argument.from)
        .slice(-2);
      return [sign.text === '=' ? name.text : index === 0 ? 'value' : `${index}`, argument];
    }),
  );
}

export class Constants {
  constructor(private readonly program: Program) {}

  /** Of literals and named constants, joined by `+` or in a template. Undefined for anything else. */
  valueOf(expression: CodeNode, depth = 0): string | undefined {
    if (depth > MOST_NESTED) return undefined;
    if (expression.is('integer')) return expression.name;
    if (expression.is('string')) return this.ofLiteral(expression, depth);
    if (expression.is('name') || expression.is('access'))
      return this.ofName(expression.words().join(''), expression, depth);
    if (!expression.is('operator', '+')) return undefined;
    const values = expression.parts('operand').map((operand) => this.valueOf(operand, depth));
    return values.includes(undefined) ? undefined : values.join('');
  }

  private ofLiteral(literal: CodeNode, depth: number): string | undefined {
    const isKotlin = this.program.unitNamed(literal.source.name)?.language === 'kotlin';
    const unknown: string[] = [];
    if (literal.text.startsWith('"""')) return undefined;
    const value = literal.text
      .slice(1, -1)
      .replace(TEMPLATE_OR_ESCAPE, (whole, escaped?: string, inBraces?: string, bare?: string) => {
        if (escaped ?? !isKotlin) return escaped ?? whole;
        const part = this.ofName(inBraces ?? bare ?? '', literal, depth);
        if (part === undefined) unknown.push(whole);
        return part ?? '';
      });
    return unknown.length > 0 ? undefined : value;
  }

  /** The nearest declaration counts. Among those further off, all must agree. */
  private ofName(dotted: string, use: CodeNode, depth: number): string | undefined {
    // An annotation does not see the parameters of its method.
    const place = (use.closest('annotation') && use.closest('method')) ?? use;
    const [name, ...qualifiers] = dotted
      .split('.')
      .filter((part) => part !== 'Companion')
      .reverse();
    const owner = qualifiers.at(0);
    const isIn = (variable: CodeNode, scope: CodeNode): boolean => variable.ancestors().includes(scope);
    const declared = this.program
      .unitsMatching(wordPattern(name))
      .filter(({ text }) => new RegExp(`${wordPattern(name).source}\\s*[=:,)]`).test(text))
      .flatMap((unit) =>
        (unit.name === place.source.name ? (place.ancestors().at(-1) ?? place) : unit.syntax()).descendants(),
      )
      .filter((node) => node.is('variable', name))
      .filter((node) => !owner || owner === 'this' || node.ancestors().some((each) => each.is('class', owner)))
      .filter((node) => node.ancestors().every((each) => each.kind !== 'method' || isIn(place, each)));
    const scope = place.ancestors().find((each) => declared.some((variable) => isIn(variable, each)));
    const values = (scope ? declared.filter((variable) => isIn(variable, scope)) : declared).map((variable) => {
      const value = variable.role === 'parameter' ? undefined : variable.part('value');
      return value && this.valueOf(value, depth + 1);
    });
    return new Set(values).size === 1 ? values[0] : undefined;
  }
}
