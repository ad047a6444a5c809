//! Whole jobs, and the figures that they must give.

pub struct Job {
    pub name: &'static str,
    /// A job in TOML. It may extend a built-in procedure.
    pub text: &'static str,
    pub source: &'static str,
    /// A dotted path in the JSON below `series`, and its value. `≈` compares only as far as the value has digits.
    pub figures: &'static [(&'static str, &'static str)],
}

pub const ALL: &[Job] = &[
    Job {
        name: "Load cell, quadratic fit",
        text: include_str!("cases/jobs/pontius.toml"),
        source: "NIST StRD, Pontius",
        figures: &[
            ("0.fit.coefficients.0.value", "0.673565789473684e-3"),
            ("0.fit.coefficients.1.value", "0.732059160401003e-6"),
            ("0.fit.coefficients.2.value", "-0.316081871345029e-14"),
            ("0.fit.coefficients.0.standard_uncertainty", "0.107938612033077e-3"),
            ("0.fit.coefficients.1.standard_uncertainty", "0.157817399981659e-9"),
            ("0.fit.coefficients.2.standard_uncertainty", "0.486652849992036e-16"),
            ("0.fit.s", "0.205177424076185e-3"),
        ],
    },
    Job {
        name: "Thermometer, straight line",
        text: include_str!("cases/jobs/thermometer.toml"),
        source: "GUM H.3, recomputed with GTC",
        figures: &[
            ("0.fit.coefficients.0.value", "≈ -0.17120379"),
            ("0.fit.coefficients.1.value", "≈ 0.00218270"),
            ("0.fit.coefficients.0.standard_uncertainty", "≈ 0.0028776"),
            ("0.fit.coefficients.1.standard_uncertainty", "≈ 0.00066794"),
        ],
    },
    Job {
        name: "Transmitter, 4 to 20 mA",
        text: include_str!("../../samples/procedures/transmitter.toml"),
        source: "Made up; recomputed with Python",
        figures: &[
            ("0.points.1.result.value", "0.056"),
            ("0.points.1.result.uncertainty", "0.022"),
            ("0.points.4.result.value", "-0.031"),
            ("0.summary.largest.value", "0.088"),
        ],
    },
];
