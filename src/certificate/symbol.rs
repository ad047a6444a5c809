//! Symbols as they are typed, into their letters and their subscript: `alpha_s` is α with an s below it.

const GREEK: [(&str, char); 23] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
];
const LOWERED_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

#[derive(Debug, PartialEq)]
pub struct Symbol {
    pub base: String,
    pub subscript: String,
}

/// `alpha` as α, `Delta` as Δ, and `DeltaT` as ΔT.
fn with_greek(word: &str) -> String {
    let spelled = |(name, letter): &(&str, char)| {
        let (start, rest) = word.split_at_checked(name.len())?;
        let is_whole =
            start.eq_ignore_ascii_case(name) && start[1..] == name[1..] && !rest.starts_with(char::is_lowercase);
        let letter = if start.starts_with(char::is_uppercase) { letter.to_uppercase().next()? } else { *letter };
        is_whole.then(|| format!("{letter}{rest}"))
    };
    GREEK.iter().find_map(spelled).unwrap_or_else(|| word.into())
}

impl Symbol {
    /// The subscript follows `_`, or is the digits at the end. A symbol with brackets or spaces stays as it is.
    pub fn of(typed: &str) -> Self {
        if typed.contains(['(', ' ']) {
            return Self { base: typed.into(), subscript: String::new() };
        }
        let digits_start = typed.trim_end_matches(|c: char| c.is_ascii_digit() || LOWERED_DIGITS.contains(&c)).len();
        let (base, subscript) = typed.split_once('_').unwrap_or_else(|| typed.split_at(digits_start));
        if base.is_empty() {
            return Self { base: typed.into(), subscript: String::new() };
        }
        let raised =
            |c: char| ('0'..='9').zip(LOWERED_DIGITS).find(|(_, lowered)| *lowered == c).map_or(c, |(digit, _)| digit);
        let parts = subscript.split('_').map(|part| with_greek(&part.chars().map(raised).collect::<String>()));
        Self { base: with_greek(base), subscript: parts.collect::<Vec<_>>().join(",") }
    }

    /// For running text, where only digits can be lowered.
    pub fn plain(&self) -> String {
        let lowered = self.subscript.chars().map(|c| Some(LOWERED_DIGITS[c.to_digit(10)? as usize]));
        match lowered.collect::<Option<String>>() {
            Some(digits) => format!("{}{digits}", self.base),
            None => format!("{}_{}", self.base, self.subscript),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Symbol;

    #[test]
    fn names_of_letters_become_letters_but_words_stay() {
        for (typed, base, subscript) in [
            ("alpha_s", "α", "s"),
            ("DeltaT", "ΔT", ""),
            ("R0", "R", "0"),
            ("c₁", "c", "1"),
            ("rho_air_2", "ρ", "air,2"),
            ("number", "number", ""),
            ("_x", "_x", ""),
            ("u(x_1)", "u(x_1)", ""),
        ] {
            assert_eq!(Symbol::of(typed), Symbol { base: base.into(), subscript: subscript.into() });
        }
    }
}
