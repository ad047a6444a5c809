//! The standards that were used, and the conditions: as text, and as quantities where they can be read so.

use super::Writer;
use super::lists::{real, typed};
use super::units::Sense;
use super::xml::{Element, element, leaf};
use crate::certificate::{Phrase, Stage, Text};
use crate::number::{Bounded, Decimal, Limits, Quantity, Unit};

/// `23 °C` as one number, and `(23 ± 1) °C` or `21 .. 24 °C` as the least and the most.
fn numbers(text: &Text) -> Option<(Vec<(&'static str, Decimal)>, Unit)> {
    let [text] = text.variants()[..] else { return None };
    // `1.013 hPa` and `1,013 hPa` may each be a thousand or one.
    let mut parts = text
        .split(|c: char| !c.is_ascii_digit() && !".,".contains(c))
        .filter_map(|number| number.split_once(['.', ',']));
    if parts.any(|(whole, decimals)| decimals.len() == 3 && whole != "0") {
        return None;
    }
    let text =
        [" to ", " bis ", " … ", " – "].iter().fold(text.replace(',', "."), |text, word| text.replace(word, " .. "));
    let unit = Unit::parse(text.rsplit(|c: char| c.is_ascii_digit() || c == ')').next()?)
        .ok()
        .filter(|unit| unit.is_known() || unit.is_percentage())?;
    if let Ok(Quantity { number, mark: None, unit: Some(own) }) = Quantity::parse(&text)
        && own == unit
    {
        return Some((vec![("value", number)], unit));
    }
    let (least, most) = Limits::parse(&text).ok()?.bounds(&unit, Bounded::Value).ok()?;
    let sides = [("least", least), ("most", most)].into_iter().filter_map(|(key, bound)| Some((key, bound?.value)));
    Some((sides.collect(), unit))
}

impl Writer<'_> {
    pub(super) fn standards(&self) -> Option<Element> {
        let equipment = self.certificate.facts.standards.iter().map(|standard| {
            // PTB's words for a certificate that is not digital, and so has no hash.
            let certificate = standard.certificate.as_ref().map(|number| {
                let referral =
                    [self.says("dcc:referral", Phrase::new("standards_certificate")), leaf("dcc:referralID", number)];
                element("dcc:certificate", referral)
                    .with([leaf("dcc:procedure", "analogue"), leaf("dcc:value", "analogue")])
            });
            let valid_until = standard.valid_until.as_ref().map(|date| Text::Plain(date.value.to_string()));
            let identifications = element(
                "dcc:identifications",
                self.identification("calibrationLaboratory", "standards_id", &standard.id),
            )
            .with(self.identification("other", "standards_certificate", &standard.certificate))
            .with(self.identification("other", "standards_valid_until", &valid_until));
            let equipment = element("dcc:measuringEquipment", [self.text("dcc:name", &standard.name)]);
            typed(equipment.with(certificate).with(identifications.unless_empty()), "standard")
        });
        element("dcc:measuringEquipments", equipment).unless_empty()
    }

    pub(super) fn conditions(&self, stage: Option<Stage>) -> Element {
        let ambient = self.certificate.facts.environment.iter().map(|(key, text)| self.ambient(key, text));
        element("dcc:influenceConditions", ambient).with(stage.map(|stage| self.stage(stage)))
    }

    fn ambient(&self, key: &str, text: &Text) -> Element {
        let is_ours = matches!(key, "temperature" | "humidity" | "pressure");
        let name = if is_ours {
            self.name(&format!("environment_{key}"))
        } else {
            self.text("dcc:name", &Text::Plain(key.into()))
        };
        let (numbers, unit) = numbers(text).unwrap_or((Vec::new(), Unit::one()));
        let unit = if key == "humidity" && unit.text() == "%" { Unit::new("%rh") } else { unit };
        let quantities = numbers.iter().map(|(side, number)| {
            let name = if *side == "value" { name.clone() } else { self.name(&format!("condition_{side}")) };
            typed(
                element("dcc:quantity", [name, real(number, &unit, Sense::Value, |_| None)]),
                &format!("{key}_{side}"),
            )
        });
        let data = element("dcc:data", quantities).with([self.text("dcc:text", text)]);
        let condition = element("dcc:influenceCondition", [name.clone(), data]);
        if is_ours { typed(condition, key) } else { condition }
    }

    /// As left may also be as it was found, or after a repair. Only the job can say that it was adjusted.
    fn stage(&self, stage: Stage) -> Element {
        let (key, status) = match stage {
            Stage::AsFound => ("stage_as_found", "beforeAdjustment"),
            Stage::AsLeft => ("stage_as_left", "afterAdjustment"),
        };
        let status = (self.certificate.facts.item.adjusted == Some(true)).then(|| leaf("dcc:status", status));
        let data = element("dcc:data", [self.says("dcc:text", Phrase::new(key))]);
        typed(element("dcc:influenceCondition", [self.name(key)]).with(status).with([data]), "adjustment")
    }
}
