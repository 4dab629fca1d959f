"""This is every LaTeX command that exgen reads. None of them reads a file or defines a macro."""


def _table(pairs: str) -> dict[str, str]:
    words = pairs.split()
    return dict(zip(words[::2], words[1::2], strict=True))


GREEK = _table("""
    alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
    lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
    chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
""")
ORDINARY = GREEK | _table("""
    infty ∞ partial ∂ nabla ∇ ell ℓ imath ı jmath ȷ forall ∀ exists ∃ emptyset ∅ varnothing ∅ angle ∠
    triangle △ prime ′ ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱ top ⊤ bot ⊥ neg ¬ square □ hbar ℏ
    | ‖ Vert ‖ vert | backslash \\ % % # # & & _ _ $ $
""")
BINARY = _table("""
    times × cdot ⋅ wedge ∧ land ∧ vee ∨ lor ∨ pm ± mp ∓ div ÷ circ ∘ bullet ∙ ast ∗ star ⋆ cup ∪ cap ∩
    otimes ⊗ oplus ⊕ odot ⊙ setminus ∖
""")
RELATIONS = _table("""
    approx ≈ neq ≠ ne ≠ leq ≤ le ≤ geq ≥ ge ≥ leqslant ⩽ geqslant ⩾ ll ≪ gg ≫ equiv ≡ sim ∼ simeq ≃
    cong ≅ propto ∝ in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ perp ⟂ parallel ∥ mid ∣ to → rightarrow →
    leftarrow ← leftrightarrow ↔ longrightarrow ⟶ mapsto ↦ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔
    Longrightarrow ⟹ implies ⟹ Longleftrightarrow ⟺ iff ⟺ uparrow ↑ downarrow ↓
""")
OPENING = _table("{ { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖")
CLOSING = _table("} } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖")
LARGE = _table("sum ∑ prod ∏ int ∫ iint ∬ iiint ∭ oint ∮")
FUNCTIONS = frozenset(
    {"sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh"}
    | {"ln", "log", "exp", "det", "dim", "ker", "arg", "deg", "max", "min", "lim", "sup", "inf"}
)
WITH_LIMITS = frozenset({"max", "min", "lim", "sup", "inf", "det", "∑", "∏"})
# Widths in em.
SPACES = {",": 1 / 6, ":": 2 / 9, ";": 5 / 18, "!": -1 / 6, " ": 1 / 3, "quad": 1.0, "qquad": 2.0}
# Each with its combining character.
ACCENTS = {
    "dot": "\u0307",
    "ddot": "\u0308",
    "dddot": "\u20db",
    "vec": "\u20d7",
    "overrightarrow": "\u20d7",
    "hat": "\u0302",
    "widehat": "\u0302",
    "tilde": "\u0303",
    "widetilde": "\u0303",
    "bar": "\u0304",
    "overline": "\u0305",
    "underline": "\u0332",
}
FONTS = frozenset({"mathrm", "mathbf", "mathit", "mathsf", "mathcal", "mathbb", "boldsymbol"})
TEXTS = frozenset({"text", "textrm", "textbf", "textit", "mbox"})
FRACTIONS = frozenset({"frac", "dfrac", "tfrac"})
FRAMES = frozenset({"boxed", "phantom"})
SIZES = frozenset(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r"))
# Accepted, and left to each typesetter's own taste.
HINTS = frozenset({"displaystyle", "textstyle", "limits", "nolimits"})
# An environment's delimiters, and the alignment that its columns repeat.
GRIDS = {
    "matrix": ("", "", "c"),
    "pmatrix": ("(", ")", "c"),
    "bmatrix": ("[", "]", "c"),
    "Bmatrix": ("{", "}", "c"),
    "vmatrix": ("|", "|", "c"),
    "cases": ("{", "", "l"),
    "aligned": ("", "", "rl"),
    "gathered": ("", "", "c"),
    "array": ("", "", ""),
}
