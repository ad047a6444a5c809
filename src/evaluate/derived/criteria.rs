//! Criteria and classes. One that uses a point's values judges each point; any other judges the series.

use super::engine::Place;
use super::wording;
use crate::certificate::{self, Classified, Piece, Series, Verdict};
use crate::diagnostic::{Diagnostic, Diagnostics, Fallible};
use crate::evaluate::{Steps, explain};
use crate::formula::{Meaning, Scope};
use crate::job::{Class, Criterion};
use crate::number::Named;

fn is_of_points(criterion: &Criterion, place: Place) -> bool {
    criterion.test.varies(&|name| place.varies(name))
}

fn verdict(criterion: &Criterion, place: Place) -> Fallible<Option<Verdict>> {
    Ok(place.located(criterion.test.holds(&place, &criterion.test.at, "test"))?.map(Verdict::of_test))
}

pub fn add(place: Place, series: &mut Series, steps: Steps, problems: &mut Diagnostics) {
    for criterion in &place.series().require {
        let test = criterion.text.as_ref().map_or_else(|| wording::formula(place, &criterion.test), Piece::from);
        let mut judge = |place: Place, own_steps: &mut explain::Steps| {
            let verdict = problems.take(verdict(criterion, place)).flatten();
            own_steps.extend((steps == Steps::Kept).then(|| step(criterion, place, verdict)));
            certificate::Criterion { name: criterion.name.clone(), test: test.clone(), verdict }
        };
        if !is_of_points(criterion, place) {
            series.criteria.push(judge(place, &mut series.steps));
            continue;
        }
        for (at, point) in place.points().zip(&mut series.points) {
            let judged = judge(at, &mut point.steps);
            point.verdict = point.verdict.max(judged.verdict);
            point.criteria.push(judged);
        }
    }
    let classified = classify(place, series, steps);
    problems.take(classified);
    if series.classified.is_judged && series.classified.class.is_none() {
        let warning = Diagnostic::warning("the series meets none of its classes").at(&place.series().at);
        problems.push(warning.hint("the certificate says so; to make that a failure, add the criteria to `require`"));
    }
}

/// With the value of each name, so that an auditor can follow it.
fn step(criterion: &Criterion, place: Place, verdict: Option<Verdict>) -> (String, String) {
    let value = |name: &String| {
        let value = place.value(name).ok()?;
        let unit = value.unit()?;
        let numbers: Vec<String> =
            value.numbers_in(&unit, Meaning::Difference).ok()?.iter().map(explain::rational).collect();
        Some(format!("; {name} = {} {unit}", numbers.join(", ")))
    };
    let values: String = criterion.test.names.iter().filter_map(value).collect();
    let (name, test) = (&criterion.name, &criterion.test.text);
    ("criterion".into(), format!("{name}: {}, by {test}{values}", verdict.map_or("not assessed", Named::name)))
}

/// What one class gives: at each point, and for the series as a whole.
struct Standing {
    at_points: Vec<Option<Verdict>>,
    of_series: Option<Verdict>,
}

impl Standing {
    fn of(class: &Class, place: Place) -> Fallible<Self> {
        let (of_points, of_series): (Vec<_>, Vec<_>) =
            class.require.iter().partition(|criterion| is_of_points(criterion, place));
        let worst = |criteria: &[&Criterion], place: Place| {
            criteria
                .iter()
                .try_fold(None, |worst: Option<Verdict>, criterion| Ok(worst.max(verdict(criterion, place)?)))
        };
        let of_series: Fallible<_> = worst(&of_series, place);
        Ok(Self {
            of_series: of_series?,
            at_points: place.points().map(|at| worst(&of_points, at)).collect::<Fallible<_>>()?,
        })
    }

    fn overall(&self) -> Option<Verdict> {
        self.at_points.iter().copied().chain([self.of_series]).flatten().max()
    }
}

fn classify(place: Place, series: &mut Series, steps: Steps) -> Fallible<()> {
    let classes = &place.series().classes;
    let standings = classes.iter().map(|class| Standing::of(class, place)).collect::<Fallible<Vec<_>>>()?;
    let best = |verdict: &dyn Fn(&Standing) -> Option<Verdict>| Classified {
        // A class that requires nothing takes whatever is left.
        class: (classes.iter().zip(&standings))
            .find(|(class, standing)| class.require.is_empty() || verdict(standing) == Some(Verdict::Pass))
            .map(|(class, _)| class.name.clone()),
        is_judged: standings.iter().any(|standing| verdict(standing).is_some()),
    };
    series.classified = best(&Standing::overall);
    for (index, point) in series.points.iter_mut().enumerate() {
        if standings.iter().any(|standing| standing.at_points[index].is_some()) {
            point.classified = best(&|standing| standing.at_points[index].max(standing.of_series));
        }
    }
    for (class, standing) in classes.iter().zip(&standings).filter(|_| steps == Steps::Kept) {
        let fails = |criterion: &&Criterion| {
            let places: Vec<Place> =
                if is_of_points(criterion, place) { place.points().collect() } else { vec![place] };
            places.into_iter().any(|at| verdict(criterion, at) == Ok(Some(Verdict::Fail)))
        };
        let failed: String =
            class.require.iter().filter(fails).map(|criterion| format!("; not met: {}", criterion.name)).collect();
        let outcome = standing.overall().map_or("not assessed", Named::name);
        series.steps.push(("class".into(), format!("{}: {outcome}{failed}", class.name)));
    }
    Ok(())
}
