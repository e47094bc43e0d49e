import { reserve } from '../../../jvm/environment.ts';
import { illegalArgument, illegalState } from '../../../jvm/exception.ts';
import { JObject } from '../../../jvm/object.ts';
import type { Element } from './element.ts';
import { joinNumbers } from './numbers.ts';
import { optional, padded, sequence } from './structure.ts';

const ELEMENT_BYTES = 128;

interface Section {
  readonly elements: Element[];
  padding?: { readonly width: number; readonly filler: string };
}

/** `DateTimeFormatterBuilder`. */
export class FormatterBuilder extends JObject {
  static override javaName = 'java.time.format.DateTimeFormatterBuilder';
  /** The whole, then each optional section that is open. */
  private readonly sections: Section[] = [{ elements: [] }];

  get isInOptionalSection(): boolean {
    return this.sections.length > 1;
  }

  private get section(): Section {
    return this.sections[this.sections.length - 1];
  }

  append(element: Element): this {
    reserve(ELEMENT_BYTES);
    const { section } = this;
    section.elements.push(section.padding ? padded(element, section.padding.width, section.padding.filler) : element);
    section.padding = undefined;
    return this;
  }

  padNext(width: number, filler = ' '): this {
    if (width < 1) throw illegalArgument(`The pad width must be at least one but was ${width}`);
    reserve(2 * width);
    this.section.padding = { width, filler };
    return this;
  }

  optionalStart(): this {
    reserve(ELEMENT_BYTES);
    this.sections.push({ elements: [] });
    return this;
  }

  optionalEnd(): this {
    if (!this.isInOptionalSection)
      throw illegalState('Cannot call optionalEnd() as there was no previous call to optionalStart()');
    const { elements } = this.sections.pop() as Section;
    return this.append(optional(sequence(joinNumbers(elements))));
  }

  /** It closes the sections that are still open. */
  build(): Element {
    while (this.isInOptionalSection) this.optionalEnd();
    return sequence(joinNumbers(this.section.elements));
  }
}
