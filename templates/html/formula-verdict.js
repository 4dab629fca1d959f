// The verdict on a typed formula, by the rules of `exgen grade`: see comparing, mistakes and judging
// in exgen/grading/formulas. One table of cases tests both.
"use strict";

function exgenComparison(data, law) {
  const { valueOf } = exgenTrees;
  const { limits } = data;
  const rows = [...law.values.keys()].filter((row) => law.values[row] !== null);
  const entries = ({ key, values, components }, row) => [[key, values[row]], ...components.map((column, k) => [`${key}[${k}]`, column[row]])];
  const states = rows.map((row) => new Map(data.symbols.flatMap((symbol) => entries(symbol, row))));

  function close(value, target, tolerance = limits.tolerance) {
    let gap = value - target;
    if (law.modulo_turn && Math.abs(gap) < 1 / limits.tolerance) gap -= 2 * Math.PI * Math.round(gap / (2 * Math.PI));
    return Math.abs(gap) <= tolerance * (law.modulo_turn ? Math.PI : Math.abs(target) + law.scale);
  }

  function slope(tree, primitive, state, row) {
    const moving = data.symbols.filter((symbol) => Object.hasOwn(primitive.rates, symbol.key));
    const rate = (symbol) => primitive.rates[symbol.key][row];
    const size = (symbol) => Math.max(...symbol.values.map(Math.abs)) || 1;
    const step = limits.step / (Math.max(0, ...moving.map((symbol) => Math.abs(rate(symbol)) / size(symbol))) || 1);
    const at = (time) => new Map([...state, ...moving.map((symbol) => [symbol.key, state.get(symbol.key) + time * rate(symbol)])]);
    return (valueOf(tree, at(step)) - valueOf(tree, at(-step))) / (2 * step);
  }

  function isDerivative(tree, of, primitive) {
    const pairs = states.map((state, n) => [valueOf(tree, state), slope(of, primitive, state, rows[n])]).filter((pair) => !Number.isNaN(pair[1]));
    if (pairs.length < limits.states) return false;
    const usual = pairs.map((pair) => Math.abs(pair[1])).sort((a, b) => a - b)[pairs.length >> 1];
    if (usual <= limits.slope * law.scale * limits.step) return false;
    return pairs.every(([value, target]) => Math.abs(value - target) <= limits.slope * (Math.abs(target) + usual));
  }

  const hits = (tree, tolerance) => (state, n) => close(valueOf(tree, state), law.values[rows[n]], tolerance);
  const count = (tree, tolerance) => states.filter(hits(tree, tolerance)).length;
  return {
    isTrue: (tree) => states.every(hits(tree)),
    isSometimesTrue: (tree) => count(tree) >= limits.states && count(tree) === count(tree, limits.near),
    areEqual: (tree, other) => states.every((state) => close(valueOf(tree, state), valueOf(other, state))),
    isDerivative,
  };
}

function exgenSlips(tree, law, comparison, isHomogeneous, mostRepairs) {
  const { isOperation, same, distinct, parts, symbolsOf, rewritten, changedOnce } = exgenTrees;
  const SWAPPED = { sin: "cos", cos: "sin", asin: "acos", acos: "asin" };
  const operation = (part) => (isOperation(part) ? part[0] : "");
  const swapped = (part) => (operation(part) in SWAPPED ? [SWAPPED[part[0]], part[1]] : null);
  const isRate = (part) =>
    isOperation(part) ? ["+", "neg"].includes(part[0]) && part.slice(1).every(isRate) : typeof part === "string" && part.endsWith("'");
  const onlyFor = (chosen, rule) => (part) => (chosen.some((each) => same(each, part)) ? rule(part) : null);

  function otherRoot(part) {
    if (["sqrt", "acos"].includes(operation(part)) && symbolsOf(part).length) return ["neg", part];
    if (operation(part) === "asin") return ["+", ["pi"], ["neg", part]];
    return ["atan", "atan2"].includes(operation(part)) ? ["+", ["pi"], part] : null;
  }

  function* withSwaps() {
    const calls = parts(tree).filter(swapped);
    if (calls.length) yield rewritten(tree, swapped);
    for (const angle of distinct(calls.map((call) => call[1]))) yield rewritten(tree, onlyFor(calls.filter((call) => same(call[1], angle)), swapped));
    for (const call of distinct(calls)) yield rewritten(tree, onlyFor([call], swapped));
    yield* changedOnce(tree, swapped);
  }

  function* withARate() {
    const rates = symbolsOf(law.tree).filter(isRate).sort();
    for (const rate of rates) yield ["*", tree, rate];
    for (const term of distinct(parts(tree).flatMap((part) => (operation(part) === "+" ? part.slice(1) : [])))) {
      for (const rate of rates) yield rewritten(tree, onlyFor([term], (part) => ["*", part, rate]));
    }
  }

  const unsquared = (part) => (operation(part) === "^" && isRate(part[1]) ? part[1] : null);

  function dropped(part) {
    const hasRate = operation(part) === "*" && part.slice(1).some(isRate);
    return hasRate ? ["*", 1, ...part.slice(1).filter((factor) => !isRate(factor))] : null;
  }

  function* withoutRates() {
    if (!parts(law.tree).some(isRate)) return;
    yield rewritten(law.tree, (part) => (isRate(part) ? 1 : null));
    for (const slip of [dropped, unsquared]) {
      yield rewritten(law.tree, slip);
      yield* changedOnce(law.tree, slip);
    }
  }

  const any = (trees, test) => [...trees].slice(0, mostRepairs).some(test);
  const equalsAnswer = (spoiled) => comparison.areEqual(tree, spoiled);
  const otherRoots = distinct(parts(law.tree).filter(otherRoot)).map((root) => rewritten(law.tree, onlyFor([root], otherRoot)));
  const found = {
    sign: comparison.isTrue(["neg", tree]),
    branch: any(otherRoots, equalsAnswer),
    sine_cosine: any(withSwaps(), comparison.isTrue),
    rate: !isHomogeneous && (any(withARate(), comparison.isTrue) || any(withoutRates(), equalsAnswer)),
    inverse: law.is_ratio && comparison.isTrue(["/", 1, tree]),
  };
  return Object.keys(found).filter((name) => found[name]);
}

// This returns the judge of one law. `earlier` maps the index of a law to the false formula given for it.
function exgenFormulaJudge(data, index) {
  const { isOperation, same, distinct, symbolsOf } = exgenTrees;
  const { symbols, normalised, splits, groupings } = exgenReader(data);
  const { natures, dimension } = exgenTypes(symbols);
  const law = data.laws[index];
  const quantity = symbols.get(law.quantity);
  const comparison = exgenComparison(data, law);
  const NAME = new RegExp(data.name);
  const lettersOf = (name) => name.replace(/[^-+*^|A-Za-z0-9']/g, "");
  const verdictOf = (status, readings = [], mistakes = [], reason = null) => ({ status, readings, mistakes, reason });
  const isOfItsNature = (tree) => natures(tree).every((nature) => nature === (quantity.is_vector ? "vector" : "scalar"));
  const isHomogeneous = (tree) => !natures(tree).length || same(dimension(tree), quantity.dimension);
  const isRestated = (tree) => symbolsOf(tree).some((key) => law.unknown.includes(key));
  const isAllowed = (tree) => symbolsOf(tree).every((key) => law.allowed.includes(key));

  function readingsOf(text) {
    const found = [];
    for (const tokens of splits(text)) {
      if (tokens.some(([kind, key]) => kind === "symbol" && law.hidden.includes(key))) continue;
      if (found.length < data.limits.readings) found.push(...groupings(tokens).map((tree, n) => ({ tree, isUsual: n === 0 })));
    }
    const sound = found.filter(({ tree }) => natures(tree) !== null);
    const fitting = sound.filter(({ tree }) => isOfItsNature(tree) && isHomogeneous(tree));
    const first = [...fitting, ...sound].find(({ isUsual }) => isUsual);
    return first ? distinct([first, ...fitting].map(({ tree }) => tree)) : [];
  }

  function statusOf(tree, earlier) {
    if (!isOfItsNature(tree) || isRestated(tree)) return "wrong";
    if (comparison.isTrue(tree)) return isAllowed(tree) ? "correct" : "wrong";
    const follows = (primitive) => earlier.has(primitive.law) && comparison.isDerivative(tree, earlier.get(primitive.law), primitive);
    return law.primitives.some(follows) ? "carried" : "wrong";
  }

  function mistakesIn(tree) {
    if (!isOfItsNature(tree)) return [quantity.is_vector ? "scalar" : "vector"];
    if (isRestated(tree)) return ["restated"];
    if (comparison.isTrue(tree)) return ["variable"];
    const slips = exgenSlips(tree, law, comparison, isHomogeneous(tree), data.limits.repairs);
    if (slips.length) return slips;
    if (!isHomogeneous(tree)) return ["homogeneity"];
    return isAllowed(tree) && comparison.isSometimesTrue(tree) ? ["domain"] : [];
  }

  function ofMember(text, earlier) {
    const [usual, ...others] = readingsOf(text);
    if (usual === undefined) return lettersOf(text) === law.name ? verdictOf("wrong", [], ["restated"]) : verdictOf("unreadable");
    const status = statusOf(usual, earlier);
    const matters = (other) => !comparison.areEqual(usual, other) && (status !== "wrong" || statusOf(other, earlier) !== "wrong");
    const other = others.find(matters);
    if (other !== undefined) return verdictOf("unreadable", [usual, other], [], "two_readings");
    return verdictOf(status, [usual], status === "wrong" ? mistakesIn(usual) : []);
  }

  function isName(member) {
    let [tree] = readingsOf(member);
    if (!quantity.latex && lettersOf(member) === law.name) return true;
    if (tree === undefined || quantity.is_vector) return NAME.test(member);
    if (NAME.test(member) && member.endsWith(")") && isOperation(tree) && tree[0] === "*") tree = tree[1];
    if (typeof tree === "string") return tree === law.quantity || !quantity.latex;
    return isRestated(tree) && comparison.isTrue(tree);
  }

  function ofEquation(before, verdict) {
    const doubt = verdictOf("unreadable", verdict.readings, [], "equation");
    for (const [rank, member] of before.entries()) {
      const [tree] = readingsOf(member);
      if (isName(member) || (tree !== undefined && comparison.isTrue(tree))) continue;
      if (tree === undefined) return doubt;
      const holds = comparison.areEqual(tree, verdict.readings[0]);
      if (rank === 0 || !holds) return holds || verdict.status !== "wrong" ? doubt : { ...verdict, mistakes: [] };
    }
    return verdict;
  }

  function judge(typed, earlier = new Map()) {
    if ([...typed].length > data.limits.length) return verdictOf("unreadable");
    if (/^[-_\s−–—‐‑‒]*$/.test(typed)) return verdictOf("blank");
    const members = normalised(typed).split("=").map((member) => member.trim());
    if (members.length > data.limits.members) return verdictOf("unreadable");
    if (lettersOf(members.at(-1)) === law.name && isName(members.at(-1))) members.reverse();
    const verdict = ofMember(members.pop(), earlier);
    return members.length && verdict.readings.length ? ofEquation(members, verdict) : verdict;
  }

  judge.canBeCarried = ({ status, readings, mistakes }) =>
    ["wrong", "carried"].includes(status) &&
    readings.length > 0 &&
    symbolsOf(readings[0]).length > 0 &&
    !mistakes.some((name) => ["variable", "restated", "scalar", "vector"].includes(name));
  return judge;
}
