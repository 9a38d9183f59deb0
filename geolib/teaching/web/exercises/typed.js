// Reading a typed answer, by the rules and the table of units that exercises/_typed.py sends.
/* global readNumber */
/* exported readAnswer */

function unitSpelling(unit, rules) {
  const respell = (text, [pattern, replacement]) => text.replace(new RegExp(pattern, "g"), replacement);
  return rules.respellings.reduce(respell, unit.normalize("NFKC").toLowerCase());
}

// Gives { value } in the wanted unit, or { problem }.
function readAnswer(typed, wanted, rules) {
  const text = typed.trim().replaceAll("**", "^");
  const plain = readNumber(text, wanted.text);
  const [, digits, unit] = text.match(new RegExp(rules.pattern)) ?? [];
  if (!plain.problem || !digits) return plain;
  const number = readNumber(digits.replace(/[()]/g, ""));
  const name = unitSpelling(unit, rules);
  if (number.problem || !unit || name === unitSpelling(wanted.text, rules)) return number;

  const [kind, sizes] = Object.entries(rules.kinds).find(([, each]) => Object.hasOwn(each, name)) ?? [];
  const request = wanted.text ? `Give the answer in ${wanted.text}.` : "The answer has no unit.";
  if (!kind || !wanted.kind) return { problem: `“${unit}” cannot be converted here. ${request}` };
  if (kind !== wanted.kind) return { problem: `${unit} is ${kind}, but the answer is ${wanted.kind}. ${request}` };
  return { value: (number.value * sizes[name]) / wanted.size };
}
