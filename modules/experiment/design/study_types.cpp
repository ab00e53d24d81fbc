#include "experiment/design/study_types.h"

#include "experiment/design/conditions.h"
#include "scenario/site.h"

#include <set>

namespace andana {
namespace {

ElementType experimentType()
{
    return {.name = "experiment",
            .label = phrase("Experiment"),
            .help = phrase("How participants are given their conditions, and what they agree to."),
            .category = phrase("Experiment"),
            .icon = "clipboard-data",
            .placement = Placement::None,
            .properties = {{.key = "design",
                            .kind = Kind::Name,
                            .label = phrase("Design"),
                            .help = phrase("Between participants, each gets one condition. Within, each gets all, "
                                           "in an order from a balanced Latin square."),
                            .fallback = "between",
                            .domain = Domain::of({{"between", phrase("Between participants")},
                                                  {"within", phrase("Within participants")}})},
                           {.key = "timeLimit",
                            .label = phrase("Time limit"),
                            .help = phrase("A trial ends after this long."),
                            .fallback = 600,
                            .unit = Unit::Seconds,
                            .range = {1, 86400}},
                           {.key = "seed",
                            .kind = Kind::Integer,
                            .label = phrase("Seed"),
                            .help = phrase("Decides the crowd and the drawing of conditions."),
                            .fallback = 1,
                            .range = {0, 1e9}},
                           {.key = "sameCrowd",
                            .kind = Kind::Flag,
                            .label = phrase("Same crowd for all"),
                            .help = phrase("Every trial starts from the seed itself. Otherwise each gets a seed of "
                                           "its own, made from it and the participant's id."),
                            .fallback = false},
                           {.key = "consent",
                            .kind = Kind::Paragraph,
                            .label = phrase("Consent"),
                            .help = phrase("The participant must agree to this before anything is recorded.")},
                           {.key = "debrief",
                            .kind = Kind::Paragraph,
                            .label = phrase("Debriefing"),
                            .help = phrase("Shown after their last trial.")}},
            .single = true};
}

std::vector<Property> overrideColumns()
{
    return {{.key = "element",
             .kind = Kind::Name,
             .label = phrase("Element"),
             .help = phrase("The element to change."),
             .domain = Domain::elements()},
            {.key = "property",
             .kind = Kind::String,
             .label = phrase("Property"),
             .help = phrase("Which of its properties changes.")},
            {.key = "value", .kind = Kind::Any, .label = phrase("Value"), .help = phrase("What it becomes.")}};
}

ElementType factorType()
{
    std::vector<Property> columns = overrideColumns();
    columns.insert(columns.begin(), {.key = "name",
                                     .kind = Kind::String,
                                     .label = phrase("Name"),
                                     .help = phrase("Rows with the same name make one level.")});
    return {.name = "factor",
            .label = phrase("Factor"),
            .help = phrase("Something that the study varies. Every crossing of the factors' levels is a condition."),
            .category = phrase("Experiment"),
            .icon = "diagram-3",
            .placement = Placement::None,
            .properties = {{.key = "levels",
                            .kind = Kind::Table,
                            .label = phrase("Levels"),
                            .help = phrase("What each level changes. A level with no element changes nothing."),
                            .columns = std::move(columns)}}};
}

ElementType conditionType()
{
    return {.name = "condition",
            .label = phrase("Condition"),
            .help = phrase("A condition of its own, such as a control, beside those that the factors make."),
            .category = phrase("Experiment"),
            .icon = "signpost-split",
            .placement = Placement::None,
            .properties = {{.key = "overrides",
                            .kind = Kind::Table,
                            .label = phrase("Changes"),
                            .help = phrase("What differs from the scenario as it is drawn."),
                            .columns = overrideColumns()}}};
}

std::vector<Property> questionColumns()
{
    return {{.key = "name",
             .kind = Kind::String,
             .label = phrase("Name"),
             .help = phrase("The heading of its answers in the results. Left empty, it is the question itself.")},
            {.key = "text", .kind = Kind::String, .label = phrase("Question"), .help = phrase("What is asked.")},
            {.key = "kind",
             .kind = Kind::Name,
             .label = phrase("Answer"),
             .help = phrase("How it is answered."),
             .fallback = "scale",
             .domain = Domain::of(
                 {{"scale", phrase("On a scale")}, {"choice", phrase("By a choice")}, {"text", phrase("In words")}})},
            {.key = "options",
             .kind = Kind::Names,
             .label = phrase("Options"),
             .help = phrase("The choices, or the words at the two ends of a scale."),
             .onlyWith = {"kind", {"scale", "choice"}}},
            {.key = "points",
             .kind = Kind::Integer,
             .label = phrase("Points"),
             .help = phrase("A scale runs from 1 to this."),
             .fallback = 7,
             .range = {2, 11},
             .onlyWith = {"kind", {"scale"}}}};
}

ElementType questionnaireType()
{
    return {.name = "questionnaire",
            .label = phrase("Questionnaire"),
            .help = phrase("Questions that the participant answers in the headset or on the desktop."),
            .category = phrase("Experiment"),
            .icon = "ui-radios",
            .placement = Placement::None,
            .properties = {{.key = "when",
                            .kind = Kind::Name,
                            .label = phrase("Asked"),
                            .help = phrase("When it is shown."),
                            .fallback = "after",
                            .domain = Domain::of(
                                {{"before", phrase("Before the first trial")}, {"after", phrase("After each trial")}})},
                           {.key = "questions",
                            .kind = Kind::Table,
                            .label = phrase("Questions"),
                            .help = phrase("In the order in which they are asked."),
                            .columns = questionColumns()}}};
}

void checkQuestions(const Site& site, Problems& problems)
{
    constexpr size_t mostChoices = 12;
    for (const Item* questionnaire : site.ofType("questionnaire")) {
        const auto report = [&](Text message) {
            problems.push_back({.severity = Severity::Warning,
                                .element = questionnaire->id(),
                                .property = "questions",
                                .message = std::move(message)});
        };
        std::set<std::string> names;
        size_t number = 0;
        for (const Values& question : questionnaire->rows("questions")) {
            ++number;
            const size_t options = question.names("options").size();
            const std::string name = question.string(question.string("name").empty() ? "text" : "name");
            if (question.string("text").empty()) {
                report(phrase("Question %1 has no text, so it is left out.", number));
            } else if (question.string("kind") == "choice" && (options < 2 || options > mostChoices)) {
                report(phrase("Question %1 should have from 2 to %2 options.", number, mostChoices));
            } else if (!names.insert(name).second) {
                report(phrase("Two questions are named \"%1\", so their answers cannot be told apart.", name));
            }
        }
    }
}

} // namespace

void addStudyTypes(Catalog& catalog)
{
    catalog.add(experimentType());
    catalog.add(factorType());
    catalog.add(conditionType());
    catalog.add(questionnaireType());
    catalog.add(checkConditions);
    catalog.add(checkQuestions);
}

} // namespace andana
