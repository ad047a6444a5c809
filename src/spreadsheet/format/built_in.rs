//! The formats that a workbook names by a number alone (ECMA-376 part 1, 18.8.30).

/// Format 14, as the standard writes it. It shows in the computer's own form.
pub const SYSTEM_DATE: &str = "mm-dd-yy";
/// From here on, a workbook defines its own. One that it leaves out shows as `General`.
const FIRST_CUSTOM: u32 = 164;

/// The currency's symbol depends on the computer, and is left out. 27 to 36 and 50 to 58 are East Asian; 59 to 81 Thai.
pub fn code(id: u32) -> Option<&'static str> {
    Some(match id {
        0 | 23..=26 | FIRST_CUSTOM.. => "General",
        1 | 59 => "0",
        2 | 60 => "0.00",
        3 | 61 => "#,##0",
        4 | 62 => "#,##0.00",
        5 | 6 | 37 | 38 | 63 | 64 => "#,##0;(#,##0)",
        7 | 8 | 39 | 40 | 65 | 66 => "#,##0.00;(#,##0.00)",
        9 | 67 => "0%",
        10 | 68 => "0.00%",
        11 => "0.00E+00",
        12 | 69 => "# ?/?",
        13 | 70 => "# ??/??",
        17 | 74 => "mmm-yy",
        14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => SYSTEM_DATE,
        41 | 42 => "#,##0;(#,##0);\"-\";@",
        43 | 44 => "#,##0.00;(#,##0.00);\"-\"??;@",
        48 => "##0.0E+0",
        49 => "@",
        _ => return None,
    })
}
