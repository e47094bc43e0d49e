import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { indexOutOfBounds } from '../../jvm/exception.ts';
import { lambda } from '../../jvm/lambda.ts';
import type { JObject, JRef } from '../../jvm/object.ts';
import type { StringBuilder } from '../lang/string-builder.ts';
import { textOf } from '../../jvm/text.ts';
import { javaToString, requireNonNull } from '../../jvm/values.ts';
import {
  constants,
  defineRejectingNull,
  membersFor,
  overloads,
  rejectingNull,
  stringArrayOf,
} from '../member-tables.ts';
import { type Callback, functional } from '../functions.ts';
import { streamOf } from '../stream/pipeline.ts';
import { JMatcher, type JMatchResult, matchesOf, splitText } from './matcher.ts';
import { cachedPattern, JPattern, quotePattern } from './pattern.ts';
import { PatternSyntaxError, RegexFlag } from './syntax.ts';

export const classes = new Declarations();

const matcherOf = (pattern: JPattern, text: JRef): JMatcher => new JMatcher(pattern, textOf(text));
const predicateOf = (test: (text: JRef) => boolean): JObject => lambda('java.util.function.Predicate', test);

defineRejectingNull(classes, 'final class java.util.regex.Pattern implements Serializable', {
  ...constants('int', RegexFlag),
  ...overloads(
    ['static Pattern compile(String)', 'static Pattern compile(String, int)'],
    (source: string, flags?: number) => new JPattern(source, flags),
  ),
  'static boolean matches(String, CharSequence)': (source: string, text: JRef) =>
    matcherOf(cachedPattern(source), text).matches(),
  'static String quote(String)': quotePattern,
  'String pattern()': (pattern: JPattern) => pattern.source,
  'int flags()': (pattern: JPattern) => pattern.flags,
  'Matcher matcher(CharSequence)': matcherOf,
  ...overloads(
    ['String[] split(CharSequence)', 'String[] split(CharSequence, int)'],
    (pattern: JPattern, text: JRef, limit = 0) => stringArrayOf(splitText(pattern, textOf(text), limit)),
  ),
  'Stream<String> splitAsStream(CharSequence)': (pattern: JPattern, text: JRef) =>
    streamOf(splitText(pattern, textOf(text), 0)),
  'Predicate<String> asPredicate()': (pattern: JPattern) => predicateOf((text) => matcherOf(pattern, text).find()),
  'Predicate<String> asMatchPredicate()': (pattern: JPattern) =>
    predicateOf((text) => matcherOf(pattern, text).matches()),
});

function groupMembers(parameter: string): MemberTable {
  return rejectingNull({
    [`int start(${parameter})`]: (result: JMatchResult, group?: number | string) => result.start(group),
    [`int end(${parameter})`]: (result: JMatchResult, group?: number | string) => result.end(group),
    [`String group(${parameter})`]: (result: JMatchResult, group?: number | string) => result.group(group),
  });
}

classes.define('interface java.util.regex.MatchResult', {
  ...membersFor(['', 'int'], groupMembers),
  'int groupCount()': (result: JMatchResult) => result.pattern.groupCount,
});

function checkedPlace(matcher: JMatcher, index: number, name: string): number {
  if (index < 0 || index > matcher.text.length) throw indexOutOfBounds(name);
  return index;
}

classes.define('final class java.util.regex.Matcher implements MatchResult', {
  ...groupMembers('String'),
  'static String quoteReplacement(String)': (text: string | null) => requireNonNull(text).replace(/[\\$]/g, '\\$&'),
  'Pattern pattern()': (matcher: JMatcher) => matcher.pattern,
  'boolean matches()': (matcher: JMatcher) => matcher.matches(),
  'boolean lookingAt()': (matcher: JMatcher) => matcher.matchesAt(0),
  'boolean find()': (matcher: JMatcher) => matcher.find(),
  'boolean find(int)': (matcher: JMatcher, from: number) =>
    matcher.reset().find(checkedPlace(matcher, from, 'Illegal start index')),
  'Matcher reset()': (matcher: JMatcher) => matcher.reset(),
  'Matcher reset(CharSequence)': (matcher: JMatcher, text: JRef) => matcher.reset(textOf(text)),
  'Matcher region(int, int)': (matcher: JMatcher, from: number, to: number) => {
    if (checkedPlace(matcher, from, 'start') > checkedPlace(matcher, to, 'end')) throw indexOutOfBounds('start > end');
    return matcher.reset(matcher.text, from, to);
  },
  'int regionStart()': (matcher: JMatcher) => matcher.regionStart,
  'int regionEnd()': (matcher: JMatcher) => matcher.regionEnd,
  'MatchResult toMatchResult()': (matcher: JMatcher) => matcher.snapshot(),
  'Stream<MatchResult> results()': (matcher: JMatcher) => streamOf(matchesOf(matcher)),
  ...membersFor(Object.entries({ All: Infinity, First: 1 }), ([which, maxCount]) => ({
    [`String replace${which}(String)`]: (matcher: JMatcher, template: string | null) =>
      matcher.replace(() => template, maxCount),
    [`String replace${which}(Function<MatchResult, String>)`]: (matcher: JMatcher, replacer: Callback) =>
      matcher.replace(functional<string | null>('Function', replacer).bind(null, matcher), maxCount),
  })),
  ...membersFor(['StringBuilder', 'StringBuffer'], (type) =>
    rejectingNull({
      [`Matcher appendReplacement(${type}, String)`]: (matcher: JMatcher, target: StringBuilder, template: string) => {
        target.append(matcher.takeReplaced(template));
        return matcher;
      },
      [`${type} appendTail(${type})`]: (matcher: JMatcher, target: StringBuilder) => target.append(matcher.tail()),
    }),
  ),
});
classes.define('private class java.util.regex.Matcher$ImmutableMatchResult implements MatchResult');

classes.define('class java.util.regex.PatternSyntaxException extends IllegalArgumentException', {
  'new(String, String, int)': (description: JRef, pattern: JRef, index: number) =>
    new PatternSyntaxError(javaToString(description), javaToString(pattern), index),
  'String getDescription()': (error: PatternSyntaxError) => error.description,
  'String getPattern()': (error: PatternSyntaxError) => error.pattern,
  'int getIndex()': (error: PatternSyntaxError) => error.index,
});
