// The verdict on a typed number, by the rules of `exgen grade`. Margins and unit slips come from
// the export, so that only the comparisons are made here.
"use strict";

const exgenVerdict = (() => {
  const MOST_TURNS = 1000;
  const RAISED = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
  const NUMBER = /^([-+]?) ?([.,]?\d(?:[\d.,' ]*\d)?)(?:(?:[.,]? ?[eE]|(?: ?[.*xX] ?| )10 ?\^ ?)\(?([-+]?\d{1,3})\)?)?$/;
  const SPACED = /^(\d*|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:[.,](\d+|(?:\d{3} )+\d{1,3}))?$/;
  const DOTTED = /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/;
  const COMMAS = /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/;

  function tidy(text) {
    return text
      .replace(/[⁺⁻⁰¹²³⁴-⁹]+/g, (run) => "^" + [...run].map((sign) => "+-0123456789"[RAISED.indexOf(sign)]).join(""))
      .replace(/[−–—‐‑]/g, "-")
      .replace(/[×·⋅]/g, "*")
      .replace(/\s+/g, " ")
      .trim();
  }

  // 1,500 is one and a half on a French sheet, and fifteen hundred on an English one.
  function read(text, language) {
    const number = NUMBER.exec(text.replace(/[., ]+$/, ""));
    const forms = language === "fr" ? [SPACED, DOTTED, COMMAS] : [COMMAS, SPACED, DOTTED];
    const numeral = number && forms.map((form) => form.exec(number[2])).find(Boolean);
    if (!numeral) return null;
    const [whole, part] = [numeral[1], numeral[2] || ""].map((digits) => digits.replace(/\D/g, ""));
    const value = Number(`${number[1]}${whole}.${part}e${number[3] || 0}`);
    return Number.isFinite(value) ? { value, digits: (whole + part).replace(/^0+/, "").length } : null;
  }

  function fits(value, target, turn) {
    let gap = value - target.value;
    if (turn && Math.abs(gap) < MOST_TURNS * turn) gap -= turn * Math.round(gap / turn);
    return Math.abs(gap) <= target.margin;
  }

  function mistakes(value, answer) {
    const names = [];
    if (Math.abs(answer.value) > answer.margin) {
      if (fits(-value, answer, answer.turn)) names.push("sign");
      if (answer.slips.some((slip) => fits(value * slip, answer, 0))) names.push("unit");
    }
    names.push(...answer.mistakes.filter((known) => fits(value, known, answer.turn)).map((known) => known.name));
    return [...new Set(names)];
  }

  return function judge(typed, answer, language) {
    const text = tidy(typed);
    if (/^[-_ ]*$/.test(text)) return { status: "blank", mistakes: [] };
    const number = read(text, language);
    if (!number) return { status: "unreadable", mistakes: [] };
    if (!fits(number.value, answer, answer.turn)) {
      // On an English sheet, 320,357 may be a French student's decimal comma.
      if (language !== "fr" && judge(typed, answer, "fr").status === "correct") return { status: "unreadable", mistakes: [] };
      // 1.446 may be 1446, and 10e3 a thousand.
      const others = [text.replace(/^([-+]? ?[1-9]\d{0,2})\.(\d{3})$/, "$1$2"), text.replace(/^([-+]? ?)10 ?[eE]/, (_, sign) => `${sign}1e`)];
      const values = others.filter((other) => other !== text).map((other) => read(other, language));
      if (values.some((other) => other && fits(other.value, answer, answer.turn))) return { status: "unreadable", mistakes: [] };
      return { status: "wrong", mistakes: mistakes(number.value, answer) };
    }
    if (number.digits && number.digits < answer.digits) return { status: "wrong", mistakes: ["digits"] };
    return { status: "correct", mistakes: [] };
  };
})();
