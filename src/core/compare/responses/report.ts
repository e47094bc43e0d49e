import type { Grounds } from '../../run/grounds.ts';
import type { Run } from '../../run/run.ts';
import { bytesSource } from '../../stream/memory-source.ts';
import { encodeText } from '../../stream/utf8.ts';
import type { Example, FieldCounts } from '../coverage/counts.ts';
import type { ProblemGroups } from './problem-groups.ts';
import { byWeight, type Response } from './response.ts';
import { textOf } from './sources.ts';
import { causeOf, type ResponseStatus, statusOf, Survey, type SurveyResult } from './survey.ts';
import type { TargetOptions } from './targets.ts';

/** The first place of something. */
export interface Sighting {
  /** A file's name, `FILE:LINE`, or a verb and a URL without its query. */
  readonly response: string;
  readonly path: string;
}

export interface ListedResponse {
  readonly name: string;
  readonly status: ResponseStatus;
  readonly type: string | undefined;
  /** Why it fails, or is left out. */
  readonly cause: string | undefined;
}

/** It is plain data. Code stands in backticks. */
export interface CoverageReport extends Grounds {
  /** Those that were bound, the failing ones included. */
  readonly documents: number;
  readonly fields: readonly (Pick<
    FieldCounts,
    'field' | 'set' | 'null' | 'absent' | 'failed' | 'lost' | 'blank' | 'blankValue' | 'byValue'
  > & { readonly examples: Partial<Record<keyof FieldCounts['examples'], Sighting>> })[];
  /** The members that nothing reads, the most frequent first. */
  readonly unread: readonly {
    readonly path: string;
    readonly count: number;
    readonly type: string;
    readonly example: Sighting | undefined;
  }[];
  readonly leftOut: SurveyResult['leftOut'];
  readonly failures: SurveyResult['failures'];
  readonly types: SurveyResult['types'];
  /** Only if they were asked for. */
  readonly problems?: readonly {
    readonly rule: string;
    readonly effect: 'throws' | 'silent';
    readonly type: string;
    readonly pathPattern: string;
    readonly message: string;
    readonly responses: number;
    readonly example: Sighting;
  }[];
}

export interface ReportOptions extends TargetOptions {
  /** Also diagnoses each response. */
  readonly problems?: boolean;
  readonly onResponse?: (response: ListedResponse) => void;
}

/** Takes responses one by one, for the command line and the library. */
export class Reporter {
  private readonly survey: Survey;
  private groups: ProblemGroups | undefined = undefined;
  private count = 0;

  constructor(
    run: Run,
    private readonly options: ReportOptions,
  ) {
    this.survey = new Survey(run, options);
  }

  async addAll(responses: Iterable<Response>): Promise<void> {
    const { survey, options } = this;
    if (options.problems) this.groups ??= new (await import('./problem-groups.ts')).ProblemGroups(survey.targets);
    for (const given of responses) {
      const { name, body } = given;
      // A diagnosis reads it again.
      const response =
        this.groups && body.byteLength === undefined
          ? { ...given, body: bytesSource(encodeText(textOf(body))) }
          : given;
      const document = this.count++;
      const outcome = survey.add(response, document);
      const found =
        this.groups && outcome.binding && (await this.groups.add(document, name, response.body, outcome.binding));
      options.onResponse?.({
        name,
        status: statusOf(outcome, found?.hasProblems),
        type: outcome.binding?.type,
        cause: causeOf(outcome),
      });
    }
  }

  report(): CoverageReport {
    const { documents, fields, paths, ...rest } = this.survey.result();
    const sighting = ({ name = '', path }: Pick<Example, 'name' | 'path'>): Sighting => ({ response: name, path });
    return {
      documents,
      fields: fields.map(({ field, set, null: nulls, absent, failed, lost, blank, blankValue, byValue, examples }) => ({
        ...{ field, set, null: nulls, absent, failed, lost, blank, blankValue, byValue },
        examples: Object.fromEntries(Object.entries(examples).map(([state, example]) => [state, sighting(example)])),
      })),
      unread: paths
        .filter(({ unread }) => unread > 0)
        .map(({ path, unread, type, examples }) => ({
          path,
          count: unread,
          type,
          example: examples.unread && sighting(examples.unread),
        }))
        .sort((one, other) => other.count - one.count),
      ...rest,
      problems: this.groups?.all
        .map(({ rule, effect, type, pathPattern, message, responses, first }) => ({
          ...{ rule, effect, type, pathPattern, message, responses },
          example: sighting(first),
        }))
        .sort(byWeight),
    };
  }
}
