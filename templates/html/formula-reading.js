// A typed formula becomes trees, as in exgen/grading/formulas: normalising, vocabulary and grammar.
// The patterns, the words and the limits come from the export. Nothing typed is ever run.
"use strict";

function exgenReader(data) {
  const { same, valueOf } = exgenTrees;
  const { limits } = data;
  const symbols = new Map(data.symbols.map((symbol) => [symbol.key, symbol]));
  const [words, caseless, characters] = [data.words, data.caseless, data.characters].map((table) => new Map(Object.entries(table)));
  const longest = Math.max(...[...words.keys()].map((word) => word.length));
  const [before, after] = [data.before, data.after].map((rules) => rules.map(([pattern, text]) => [new RegExp(pattern, "g"), text]));
  const NUMBERS = [...(words.has("e") ? [] : [/^\d+(?:[.,]\d+)?[eE][-+]?\d{1,3}/]), /^\d+[.,]\d+/, /^\d+/];
  const END = ["end", ""];
  const CIRCULAR = ["sin", "cos", "tan", "cot"];
  const INVERSES = { sin: "asin", cos: "acos", tan: "atan" };
  const OF_VECTORS = { "·": "dot", "×": "cross", "∧": "cross", "^": "cross" };
  const MALFORMED = new Error("not a formula");

  function normalised(typed) {
    const applied = (text, rules) => rules.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
    const decomposed = [...applied(typed, before).normalize("NFKD")];
    return applied(decomposed.map((character) => characters.get(character) ?? character).join(""), after);
  }

  function* wordsAt(text, start, forgiving) {
    for (const [number] of NUMBERS.map((pattern) => pattern.exec(text.slice(start))).filter(Boolean)) {
      yield [start + number.length, ["number", number.replace(",", ".")]];
      if (!number.includes(",")) return;
    }
    for (let end = Math.min(text.length, start + longest); end > start; end--) {
      const word = text.slice(start, end);
      for (const token of words.get(word) ?? (forgiving ? caseless.get(word.toLowerCase()) : null) ?? []) yield [end, token];
    }
  }

  function splits(text, forgiving = false) {
    const endings = { [text.length]: [[]] };
    for (let start = text.length - 1; start >= 0; start--) {
      const continued = ([end, token]) => endings[end].map((rest) => (token[0] === "space" ? rest : [token, ...rest]));
      endings[start] = [...wordsAt(text, start, forgiving)].flatMap(continued).slice(0, limits.splits);
    }
    return endings[0].length || forgiving ? endings[0] : splits(text, true);
  }

  const productOf = (factors) => (factors.length > 1 ? ["*", ...factors] : factors[0]);

  function isVector(tree) {
    const found = exgenTypes(symbols).natures(tree);
    if (found === null) throw MALFORMED;
    return found.includes("vector");
  }

  const vectorDepth = (tree) =>
    Array.isArray(tree) ? ["dot", "cross", "norm"].includes(tree[0]) + Math.max(0, ...tree.slice(1).map(vectorDepth)) : 0;
  const sizeOf = (tree) => [isVector(tree) ? "norm" : "abs", tree];

  function raised(base, exponent) {
    if (!(Math.abs(valueOf(exponent, new Map())) <= limits.exponent)) throw MALFORMED;
    return ["^", base, exponent];
  }

  // At the n-th doubt, the parser takes the unusual grouping if choices[n] is true.
  class Parser {
    constructor(tokens, choices) {
      Object.assign(this, { tokens: [...tokens, END, END], choices, position: 0, doubts: 0, depth: 0, inBars: false });
    }

    formula() {
      const tree = this.sum();
      if (this.next !== END || vectorDepth(tree) > limits.vector_depth) throw MALFORMED;
      return tree;
    }

    get next() {
      return this.tokens[this.position];
    }

    sees(...signs) {
      return this.next[0] === "sign" && signs.includes(this.next[1]);
    }

    take(...signs) {
      return this.sees(...signs) && ++this.position > 0;
    }

    expect(sign) {
      if (!this.take(sign)) throw MALFORMED;
    }

    groupsUnusually() {
      return this.choices[this.doubts++] === true;
    }

    deeper() {
      if (++this.depth > limits.depth) throw MALFORMED;
    }

    startsFactor() {
      return this.sees("(", "frac", "pi") || (this.sees("|") && !this.inBars) || ["symbol", "function"].includes(this.next[0]);
    }

    startsScalar() {
      return this.startsFactor() && !(this.next[0] === "symbol" && symbols.get(this.next[1]).is_vector);
    }

    startsAngle() {
      if (this.next[0] !== "symbol") return this.sees("pi");
      return this.startsScalar() && symbols.get(this.next[1]).dimension.every((power) => power === 0);
    }

    signed(read) {
      if (this.take("-")) return ["neg", read.call(this)];
      this.take("+");
      return read.call(this);
    }

    sum() {
      const terms = [this.signed(this.product)];
      while (this.sees("+", "-")) terms.push(this.signed(() => this.signed(this.product)));
      return terms.length > 1 ? ["+", ...terms] : terms[0];
    }

    // After a vector, a dot or a cross starts a product of vectors if another vector follows.
    product() {
      const depth = this.depth;
      let [factors, pending] = [[this.power()], null];
      for (;;) {
        const sign = this.next[1];
        if (this.take("*", ...Object.keys(OF_VECTORS))) {
          if (sign in OF_VECTORS && !pending && isVector(productOf(factors))) pending = { sign, start: factors.length };
          else if ("∧^".includes(sign)) throw MALFORMED;
          factors.push(this.signed(this.power));
        } else if (this.take("/")) {
          this.deeper();
          const above = factors.splice(pending?.start ?? 0);
          factors.push(["/", productOf(above), this.denominator(above.at(-1))]);
        } else if (this.startsFactor()) factors.push(this.power());
        else if (pending && "∧^".includes(pending.sign)) throw MALFORMED;
        else break;
        if (pending && isVector(factors.at(-1))) {
          this.deeper();
          factors = [[OF_VECTORS[pending.sign], productOf(factors.slice(0, pending.start)), productOf(factors.slice(pending.start))]];
          pending = null;
        }
      }
      this.depth = depth;
      return productOf(factors);
    }

    denominator(lastAbove) {
      const factors = [this.signed(this.power)];
      if (typeof lastAbove === "number" && typeof factors[0] === "number" && !this.sees("pi")) return factors[0];
      while (this.startsScalar() && this.groupsUnusually()) factors.push(this.power());
      return productOf(factors);
    }

    power() {
      this.deeper();
      let tree = this.atom();
      if (this.take("°")) tree = ["degrees", tree];
      if (this.sees("^") && !isVector(tree)) {
        this.expect("^");
        let exponent = this.signed(this.power);
        if (exponent === 1 && this.dividesByNumber() && this.groupsUnusually()) exponent = this.divided(exponent);
        tree = raised(tree, exponent);
      }
      this.depth--;
      return tree;
    }

    dividesByNumber() {
      return this.sees("/") && this.tokens[this.position + 1][0] === "number";
    }

    divided(tree) {
      this.expect("/");
      return ["/", tree, this.power()];
    }

    atom() {
      const [kind, text] = this.next;
      if (kind === "end") throw MALFORMED;
      this.position++;
      if (kind === "number" && Number(text) < limits.number) return Number(text);
      if (kind === "symbol") return text;
      if (kind === "sign" && text === "pi") return ["pi"];
      this.deeper();
      const tree = kind === "function" ? this.call(text) : this.enclosed(text);
      this.depth--;
      return tree;
    }

    enclosed(opening) {
      if (opening === "frac") return ["/", this.atom(), this.atom()];
      if (opening === "|") return sizeOf(this.items("|")[0]);
      if (opening !== "(") throw MALFORMED;
      const items = this.items(")");
      if (items.length === 1) return items[0];
      const [kind, basis] = this.next;
      if (items.length !== 3) throw MALFORMED;
      if (kind !== "basis") return ["dot", ["cross", items[0], items[1]], items[2]];
      this.position++;
      return ["+", ...items.map((item, index) => ["*", item, `vec(${"xyz"[index]}${basis})`])];
    }

    items(closing) {
      const inBars = this.inBars;
      this.inBars = closing === "|";
      const items = [this.sum()];
      while (closing === ")" && this.take(",", ";")) items.push(this.sum());
      this.expect(closing);
      this.inBars = inBars;
      return items;
    }

    call(name) {
      let exponent = null;
      if (name.endsWith("²")) [name, exponent] = [name.slice(0, -1), 2];
      else if (this.take("^")) exponent = this.signed(this.atom);
      if (same(exponent, ["neg", 1]) && name in INVERSES) [name, exponent] = [INVERSES[name], null];
      const given = this.take("(") ? this.items(")") : [this.bareArgument(name)];
      if (given.length !== (["atan2", "^", "dot", "cross"].includes(name) ? 2 : 1)) throw MALFORMED;
      const tree = name === "^" ? raised(...given) : name === "abs" ? sizeOf(...given) : [name, ...given];
      return exponent === null ? tree : raised(tree, exponent);
    }

    bareArgument(name) {
      const isCircular = CIRCULAR.includes(name);
      const leavesPower = isCircular && same(this.tokens[this.position + 1], ["sign", "^"]) && this.groupsUnusually();
      const factors = [this.signed(leavesPower ? this.atom : this.power)];
      if (isCircular && typeof factors[0] === "number" && this.startsScalar() && this.next[0] !== "function") factors.push(this.power());
      while ((isCircular ? this.startsAngle() : this.startsScalar()) && this.groupsUnusually()) factors.push(this.power());
      const isDivided = isCircular ? this.dividesByNumber() : this.sees("/");
      return isDivided && name !== "sqrt" && this.groupsUnusually() ? this.divided(productOf(factors)) : productOf(factors);
    }
  }

  // The tree that a calculator would read comes first. There is none for what is no formula.
  function groupings(tokens) {
    const [trees, waiting] = [[], [[]]];
    for (let tried = 0; tried < limits.groupings && waiting.length; tried++) {
      const choices = waiting.shift();
      const parser = new Parser(tokens, choices);
      try {
        trees.push(parser.formula());
      } catch (error) {
        if (error !== MALFORMED) throw error;
        if (!choices.length) break;
      }
      for (let n = 0; n < parser.doubts - choices.length; n++) waiting.push([...choices, ...Array(n).fill(false), true]);
    }
    return trees;
  }

  return { symbols, normalised, splits, groupings };
}
