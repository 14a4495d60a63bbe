//! Each student's instance.

use std::collections::HashSet;

use garey_johnson::homework::{Paper, Setter};
use garey_johnson::model::exercise::{Exercise, Instances, PROCESSORS, TASKS, Topic, Topics, Variants};
use garey_johnson::story::Step;
use garey_johnson::story::practice::QuestionKind;

use super::{HOMEWORK, paper, read};

fn kinds(paper: &Paper) -> Vec<QuestionKind> {
    paper.questions.iter().map(|question| question.kind).collect()
}

fn assert_instructive(Paper { story, .. }: &Paper) {
    assert!(story.steps.iter().any(|step| matches!(step, Step::Push { .. })));
    assert!(story.computation.trace.reductions.iter().any(|reduction| reduction.successor.is_none()));
    assert!(story.has_delay() && story.worst_chain[0].sets.len() >= 2);
}

#[test]
fn a_class_gets_different_instructive_instances_and_the_same_questions() {
    const STUDENTS: usize = 20;
    let exercise = read(HOMEWORK);
    let setter = Setter::new(&exercise).unwrap();
    let papers: Vec<Paper> = (0..STUDENTS).map(|number| setter.paper(&number.to_string()).unwrap()).collect();
    let mut shapes = HashSet::new();
    for paper in &papers {
        assert_instructive(paper);
        assert_eq!(kinds(paper), kinds(&papers[0]));
        // No renaming of the tasks and no shift of the due dates changes this.
        let solution = paper.story.solution();
        let graph = paper.story.instance.graph();
        let describe =
            |task| (solution.effective_release[task], solution.modified_due[task], graph.successors(task).len());
        let mut shape: Vec<_> = (0..solution.list.len()).map(describe).collect();
        shape.sort();
        shapes.insert(shape);
    }
    assert_eq!(papers[0].questions.len(), 20);
    assert!(shapes.len() >= STUDENTS - 1, "{}", shapes.len());
}

#[test]
fn a_variant_depends_on_the_seed_but_not_on_the_spacing_or_case_of_the_name() {
    let instance = |file: &str, student: &str| paper(file, student).document.instance;
    let own = instance(HOMEWORK, "Émilie du Châtelet");
    assert_eq!(instance(HOMEWORK, " éMILIE  du châtelet"), own);
    assert_ne!(instance(&HOMEWORK.replace("\"seed\": 7", "\"seed\": 8"), "Émilie du Châtelet"), own);
}

/// The searches do not depend on the seed or the student, so this test covers all of them.
#[test]
fn every_size_that_is_accepted_has_variants() {
    let topics = Topics::ALL.without(Topic::Sets);
    let mut accepted = 0;
    for processors in PROCESSORS {
        for tasks in TASKS {
            let variants = Variants { seed: 1, processors: processors as usize, tasks: tasks as usize };
            let exercise = Exercise { instances: Instances::Variants(variants), topics, ..read(HOMEWORK) };
            assert_eq!(Setter::new(&exercise).is_ok(), exercise.check().is_ok(), "{variants:?}");
            accepted += usize::from(exercise.check().is_ok());
        }
    }
    assert_eq!(accepted, 138);
}

#[test]
fn the_nearest_size_to_any_is_accepted_and_the_smallest_is_instructive() {
    for processors in [1, 4, 6, 1024] {
        let variants = Variants::nearest(3, processors, 1, Topics::ALL);
        let exercise = Exercise { instances: Instances::Variants(variants), ..read(HOMEWORK) };
        assert_instructive(&Setter::new(&exercise).unwrap().paper("").unwrap());
    }
}
