// The value, the dimension and the parts of a formula's tree, as in exgen/grading/formulas/trees.py.
"use strict";

const exgenTrees = (() => {
  const OPERATIONS = {
    "+": (...terms) => terms.reduce((sum, term) => sum + term, 0),
    "*": (...factors) => factors.reduce((product, factor) => product * factor, 1),
    "/": (above, below) => above / below,
    "^": Math.pow,
    neg: (value) => -value,
    pi: () => Math.PI,
    degrees: (angle) => angle * (Math.PI / 180),
    cot: (angle) => 1 / Math.tan(angle),
    ln: Math.log,
    ...Object.fromEntries("abs sin cos tan asin acos atan atan2 sqrt exp".split(" ").map((name) => [name, Math[name]])),
  };
  const isOperation = Array.isArray;
  const same = (tree, other) => JSON.stringify(tree) === JSON.stringify(other);
  const distinct = (trees) => [...new Map(trees.map((tree) => [JSON.stringify(tree), tree])).values()];
  const parts = (tree) => [tree, ...(isOperation(tree) ? tree.slice(1).flatMap(parts) : [])];
  const symbolsOf = (tree) => distinct(parts(tree).filter((part) => typeof part === "string"));

  const AXES = [0, 1, 2];

  // The value is NaN where the formula has none. A vector is worth its projection, or else the component asked.
  function valueOf(tree, state, component = null) {
    if (typeof tree === "string") return state.get(`${tree}[${component}]`) ?? state.get(tree) ?? NaN;
    if (!isOperation(tree)) return tree;
    if (!(tree[0] in OPERATIONS)) return ofVectors(tree, state, component);
    const values = tree.slice(1).map((argument) => valueOf(argument, state, component));
    const value = values.some(Number.isNaN) ? NaN : OPERATIONS[tree[0]](...values);
    return Number.isFinite(value) ? value : NaN;
  }

  function ofVectors(tree, state, component) {
    const [operation, u, v] = tree;
    const sum = (term) => OPERATIONS["+"](...AXES.map(term));
    if (operation === "norm") return Math.hypot(...AXES.map((k) => valueOf(u, state, k)));
    if (operation === "dot") return sum((k) => valueOf(u, state, k) * valueOf(v, state, k));
    if (component === null) return sum((k) => state.get(`vec(${"xyz"[k]}0)`) * ofVectors(tree, state, k));
    const [j, k] = [(component + 1) % 3, (component + 2) % 3];
    return valueOf(u, state, j) * valueOf(v, state, k) - valueOf(u, state, k) * valueOf(v, state, j);
  }

  function rewritten(tree, rule) {
    const rebuilt = isOperation(tree) ? [tree[0], ...tree.slice(1).map((argument) => rewritten(argument, rule))] : tree;
    return rule(rebuilt) ?? rebuilt;
  }

  function* changedOnce(tree, rule) {
    if (rule(tree) != null) yield rule(tree);
    for (let index = 1; isOperation(tree) && index < tree.length; index++) {
      for (const argument of changedOnce(tree[index], rule)) yield [...tree.slice(0, index), argument, ...tree.slice(index + 1)];
    }
  }

  return { isOperation, same, distinct, parts, symbolsOf, valueOf, rewritten, changedOnce };
})();

function exgenTypes(symbols) {
  const { isOperation, same, valueOf } = exgenTrees;
  const PURE_NUMBER = [0, 0, 0];
  const isZero = (tree) => (isOperation(tree) ? ["*", "neg"].includes(tree[0]) && tree.slice(1).some(isZero) : tree === 0);

  // The terms are "scalar", "vector", both, or neither for a zero. A vector that is misused gives null.
  function natures(tree) {
    if (isZero(tree)) return [];
    if (!isOperation(tree)) return [symbols.get(tree)?.is_vector ? "vector" : "scalar"];
    const found = tree.slice(1).map(natures);
    if (found.includes(null)) return null;
    if (["+", "neg"].includes(tree[0])) return [...new Set(found.flat())];
    if (["dot", "cross", "norm"].includes(tree[0])) return found.flat().includes("scalar") ? null : [tree[0] === "cross" ? "vector" : "scalar"];
    const withVectors = found.filter((nature) => nature.includes("vector"));
    if (!withVectors.length) return ["scalar"];
    return withVectors.length === 1 && (tree[0] === "*" || (tree[0] === "/" && withVectors[0] === found[0])) ? withVectors[0] : null;
  }

  const combined = (dimensions, exponents) =>
    PURE_NUMBER.map((_, k) => Number(exponents.reduce((sum, exponent, n) => sum + dimensions[n][k] * exponent, 0).toFixed(6)));

  // The powers of length, mass and time, or null for a formula that is not homogeneous.
  function dimension(tree) {
    if (!isOperation(tree)) return symbols.get(tree)?.dimension ?? PURE_NUMBER;
    const [operation, ...given] = tree;
    const counted = ["+", "atan2"].includes(operation) ? given.filter((argument) => !isZero(argument)) : given;
    const found = counted.length ? counted.map(dimension) : [PURE_NUMBER];
    if (found.includes(null)) return null;
    if (["+", "neg", "abs", "norm", "atan2"].includes(operation)) {
      if (!found.every((its) => same(its, found[0]))) return null;
      return operation === "atan2" ? PURE_NUMBER : found[0];
    }
    if (operation === "^") return combined(found, [valueOf(given[1], new Map())]);
    const exponents = { "*": found.map(() => 1), dot: [1, 1], cross: [1, 1], "/": [1, -1], sqrt: [0.5] }[operation];
    if (exponents) return combined(found, exponents);
    return found.every((its) => same(its, PURE_NUMBER)) ? PURE_NUMBER : null;
  }

  return { natures, dimension };
}
