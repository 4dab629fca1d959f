// The fields in which formulas are typed: a preview as one types, and a verdict on request.
"use strict";

(() => {
  const data = JSON.parse(document.querySelector("#formulas").textContent);
  const words = JSON.parse(document.querySelector("main").dataset.words);
  const { isOperation } = exgenTrees;
  const [SUM, PRODUCT, FRACTION, POWER, ATOM] = [0, 1, 2, 3, 4];
  const NAMES = { asin: "arcsin", acos: "arccos", atan: "arctan" };
  const BINDINGS = { "+": SUM, neg: SUM, "*": PRODUCT, "/": FRACTION, "^": POWER, degrees: POWER, pi: ATOM, abs: ATOM, norm: ATOM, dot: SUM, cross: SUM };
  const shapes = new Map(data.symbols.map((symbol) => [symbol.key, symbol.mathml]));
  const comma = document.documentElement.lang === "fr" ? "," : ".";

  // The MathML is made of the export's own pieces and of numbers: no typed text goes into it.
  const row = (...pieces) => `<mrow>${pieces.join("")}</mrow>`;
  const fenced = (inside, left = "(", right = ")") => row(`<mo lspace="0" rspace="0">${left}</mo>`, inside, `<mo lspace="0" rspace="0">${right}</mo>`);
  const binding = (tree) => (isOperation(tree) ? (BINDINGS[tree[0]] ?? POWER) : ATOM);
  const held = (tree, least) => (binding(tree) < least ? fenced(mathml(tree)) : mathml(tree));
  const startsWithNumber = (tree) => typeof tree === "number" || (isOperation(tree) && ["*", "^", "/", "degrees"].includes(tree[0]) && startsWithNumber(tree[1]));

  function mathml(tree) {
    if (typeof tree === "number") return `<mn>${String(tree).replace(".", comma)}</mn>`;
    if (typeof tree === "string") return shapes.get(tree);
    const [operation, first, ...others] = tree;
    switch (operation) {
      case "pi":
        return "<mi>π</mi>";
      case "neg":
        return row("<mo>−</mo>", held(first, PRODUCT));
      case "+":
        return row(mathml(first), ...others.map((term) => (term[0] === "neg" ? `<mo>−</mo>${held(term[1], PRODUCT)}` : `<mo>+</mo>${held(term, PRODUCT)}`)));
      case "*":
        return row(held(first, PRODUCT), ...others.map((factor) => (startsWithNumber(factor) ? "<mo>×</mo>" : '<mspace width="0.15em"></mspace>') + held(factor, PRODUCT)));
      case "/":
        return `<mfrac>${mathml(first)}${mathml(others[0])}</mfrac>`;
      case "^":
        return `<msup>${held(first, ATOM)}${mathml(others[0])}</msup>`;
      case "degrees":
        return row(held(first, ATOM), '<mi mathvariant="normal">°</mi>');
      case "sqrt":
        return `<msqrt>${mathml(first)}</msqrt>`;
      case "abs":
        return fenced(mathml(first), "|", "|");
      case "norm":
        return fenced(mathml(first), "‖", "‖");
      case "dot":
      case "cross":
        return row(held(first, PRODUCT), `<mo>${operation === "dot" ? "⋅" : "∧"}</mo>`, held(others[0], PRODUCT));
      default:
        return row(`<mi>${NAMES[operation] ?? operation}</mi>`, fenced([first, ...others].map(mathml).join("<mo>;</mo>")));
    }
  }

  const fields = [...document.querySelectorAll(".formula")].map((form) => {
    const law = Number(form.dataset.law);
    return { form, law, judge: exgenFormulaJudge(data, law), input: form.querySelector("input") };
  });

  // A false formula is carried into the later ones, so the earlier fields are judged too.
  function verdictOn(field) {
    const earlier = new Map();
    for (const each of fields.slice(0, fields.indexOf(field))) {
      const verdict = each.judge(each.input.value, earlier);
      if (each.judge.canBeCarried(verdict)) earlier.set(each.law, verdict.readings[0]);
    }
    return field.judge(field.input.value, earlier);
  }

  function show({ form, input }, { status, mistakes, reason }) {
    const causes = mistakes.map((name) => words.mistakes[name]).join(` ${words.or} `);
    form.dataset.status = status;
    input.setAttribute("aria-invalid", status === "wrong" || status === "unreadable");
    form.querySelector(".verdict").textContent = causes ? words.likely.replace("%s", () => causes) : data.verdicts[reason ?? status] || "";
  }

  // Only the usual reading is shown while typing: a second one would tell that one of the two is right.
  function preview({ form }, readings) {
    const shown = readings.map((tree) => `<math displaystyle="true">${mathml(tree)}</math>`);
    form.querySelector(".preview").innerHTML = shown.join(` <span>${words.or}</span> `);
  }

  for (const field of fields) {
    function check(event) {
      event.preventDefault();
      const verdict = verdictOn(field);
      preview(field, verdict.readings);
      show(field, verdict);
    }
    field.form.addEventListener("submit", check);
    field.input.addEventListener("change", check);
    field.input.addEventListener("input", () => {
      preview(field, field.judge(field.input.value).readings.slice(0, 1));
      show(field, { status: "", mistakes: [] });
    });
  }
})();
