import { ANY_JSON, WRONG } from './scalars.js';

/** JSON for a type of `models.js`. With `faultChance` a value is a wrong one, or the text is damaged. */
export function randomPayload(dice, root, { faultChance, rename }) {
  const list = (parts) => parts.join(dice.pick([',', ', ', ',\n  ']));
  const asName = (json) => (json.startsWith('"') ? json : JSON.stringify(json));

  function member({ name, jsonNames, type }) {
    const jsonName = jsonNames ? dice.pick(jsonNames) : rename(name);
    return `"${jsonName}": ${dice.chance(0.08) ? 'null' : value(type)}`;
  }

  function value(type) {
    if (dice.chance(faultChance)) return dice.pick(WRONG);
    if (type.isVariable) return dice.pick(ANY_JSON);
    if (type.samples) return dice.pick(type.samples);
    if (type.element) return `[${list(dice.times(0, 3, () => value(type.element)))}]`;
    if (type.key && dice.chance(0.15))
      return `[${list(dice.times(0, 2, () => `[${value(type.key)},${value(type.value)}]`))}]`;
    if (type.key) return `{${list(dice.times(0, 3, () => `${asName(value(type.key))}:${value(type.value)}`))}}`;
    const members = type.fields.filter(() => dice.chance(0.85)).map(member);
    if (dice.chance(0.3)) members.splice(dice.between(0, members.length), 0, `"unknown": ${dice.pick(ANY_JSON)}`);
    if (type.fields.length > 0 && dice.chance(0.1)) members.push(member(dice.pick(type.fields)));
    return `{${list(members)}}`;
  }

  const text = value(root);
  if (!dice.chance(faultChance)) return text;
  return dice.chance(0.5) ? text.slice(0, dice.between(0, text.length)) : text + dice.pick([' {}', ',', ' // end']);
}
