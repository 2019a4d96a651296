// Reads a typed number as teaching/_typed.py does, by the patterns and messages that it wrote into the page.
"use strict";
window.propjet = window.propjet || {};

// Every number that the text may mean. The one without a thousands mark comes first.
propjet.readings = (patterns, text) => {
  const normal = text.replace(new RegExp(patterns.raised, "g"), "^$&").normalize("NFKC").toLowerCase();
  const rewrite = (tidy, [pattern, python]) => tidy.replace(new RegExp(pattern, "g"), python.replaceAll("\\", "$"));
  const values = patterns.readings
    .map((reading) => [...patterns.tidying, ...reading].reduce(rewrite, normal).match(patterns.number))
    .filter((found) => found && Number(found[2] ?? 1))
    .map(([, above, below = 1, perCent]) => above / below / (perCent ? 100 : 1));
  return [...new Set(values.filter(Number.isFinite))];
};

// Gives { value }, or { message } to show beside the box. The rules are NumberBox.rules().
// Set `stored` for text that a script may have written, as in an address: there 12.125 is never 12125.
propjet.readBox = (rules, text, { stored = false } = {}) => {
  const [low, high] = rules.limits ?? [-Infinity, Infinity];
  const plain = stored && Number.isFinite(Number(text)) && String(Number(text)) === text;
  const values = plain ? [Number(text)] : propjet.readings(rules, text);
  const inside = values.filter((value) => low <= value && value <= high);
  const fitting = inside.filter((value) => !rules.whole || Number.isInteger(value));
  if (fitting.length === 1) return { value: fitting[0] };
  if (!text.trim()) return { message: `${rules.label}: ${rules.empty}` };
  const written = (value) => String(Number(value.toPrecision(12))).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  const fault = fitting.length
    ? rules.ambiguous.replace("{}", fitting.map(written).join(" or "))
    : rules[inside.length ? "fraction" : values.length ? "outside" : "unreadable"];
  return { message: `${rules.label}: “${text.trim()}” ${fault}` };
};
