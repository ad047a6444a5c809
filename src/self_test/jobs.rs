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
        name: "Balance, errors",
        text: include_str!("cases/jobs/balance.toml"),
        source: "EURAMET cg-18, H1",
        figures: &[
            ("0.summary.largest.value", "≈ 0.000114"),
            ("1.points.0.quantities.difference.value", "0.0002"),
            ("2.points.1.result.value", "≈ 0.4"),
            ("2.points.2.result.value", "≈ 0.7"),
            ("2.points.3.result.value", "≈ 1.0"),
            ("2.points.4.result.value", "≈ 1.3"),
            ("2.points.0.quantities.u_E.value", "≈ 0.118"),
            ("2.points.1.quantities.u_E.value", "≈ 0.465"),
            ("2.points.2.quantities.u_E.value", "≈ 0.900"),
            ("2.points.4.quantities.u_E.value", "≈ 1.971"),
            ("2.points.0.result.k", "2.87"),
            ("2.points.1.result.k", "2.00"),
            ("2.points.0.result.uncertainty", "0.34"),
            ("2.points.1.result.uncertainty", "0.93"),
            ("2.points.2.result.uncertainty", "1.8"),
            ("2.points.3.result.uncertainty", "2.7"),
            ("2.points.4.result.uncertainty", "3.9"),
        ],
    },
    Job {
        name: "Balance, in use",
        text: include_str!("../../samples/procedures/balance.toml"),
        source: "EURAMET cg-18, H1",
        figures: &[
            ("2.fit.coefficients.0.value", "≈ 0.000006709"),
            ("2.fit.coefficients.0.standard_uncertainty", "≈ 0.000001242"),
            ("3.summary.U0.value", "0.000242"),
            ("3.summary.b.value", "0.00480"),
            ("3.summary.b_global.value", "0.0115"),
            ("3.summary.minimum_weight.value", "0.0729"),
        ],
    },
    Job {
        name: "Weight, 10 kg",
        text: include_str!("../../samples/procedures/weights.toml"),
        source: "EA-4/02, S2; U recomputed",
        figures: &[("0.points.0.result.value", "10000.025"), ("0.points.0.result.uncertainty", "0.059")],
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
