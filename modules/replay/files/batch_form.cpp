#include "replay/files/batch_form.h"

#include "batch/batch_folder.h"
#include "editor/document/document.h"
#include "editor/inspector/form.h"
#include "editor/shell/dialogs.h"
#include "replay/review.h"

#include <QDesktopServices>

namespace andana::replay {
namespace {

/// Every number and switch of the scenario, as "ID.PROPERTY".
Domain variableProperties(const Site& site)
{
    std::vector<Choice> choices;
    for (const Item& item : site.items()) {
        const bool acts =
            item.type().placement == Placement::None || findProperty(item.properties(), "count") != nullptr;
        const size_t first = choices.size();
        for (const Property& property : item.properties()) {
            if (property.kind <= Kind::Flag) {
                choices.push_back({item.id() + "." + property.key, Text("%1: %2", {item.title(), property.label})});
            }
        }
        // What decides the run comes before the furniture.
        std::rotate(choices.begin() + (acts ? 0 : first), choices.begin() + first, choices.end());
    }
    return Domain::of(std::move(choices));
}

std::vector<Property> batchQuestions(const Site& site)
{
    std::vector<Property> questions{{.key = "seeds",
                                     .kind = Kind::Integer,
                                     .label = phrase("Seeds"),
                                     .help = phrase("How often each crossing of the values is run."),
                                     .fallback = 10,
                                     .range = {1, 100'000}},
                                    {.key = "duration",
                                     .label = phrase("Longest run"),
                                     .help = phrase("A run ends sooner if nobody is left."),
                                     .fallback = 600,
                                     .unit = Unit::Seconds,
                                     .range = {1, 1e6}}};
    const Domain variables = variableProperties(site);
    for (const std::string number : {"1", "2"}) {
        const Text section = phrase("Variation %1", number);
        questions.push_back({.key = "property" + number,
                             .kind = Kind::Name,
                             .label = phrase("Property"),
                             .domain = variables,
                             .section = section});
        questions.push_back({.key = "values" + number,
                             .kind = Kind::String,
                             .label = phrase("Values"),
                             .help = phrase("With commas between them, and decimal points: 0.5, 1, 2"),
                             .section = section});
    }
    return questions;
}

void runBatchIn(editor::Studio& studio, const BatchPlan& plan, const std::filesystem::path& path)
{
    studio.dialogs()->work(
        Review::tr("Runs: %1").arg(plan.runCount()), [&studio, plan, path](const Progress& progress) {
            const BatchFolder folder(path, plan, studio.registry().catalog);
            folder.run(studio.registry(), {}, progress);
            folder.gather(translatePhrase);
            return [&studio, path, failed = folder.runsToDo().size()] {
                const auto show = [path] {
                    QDesktopServices::openUrl(QUrl::fromLocalFile(toQt(path / BatchFolder::reportFile)));
                };
                studio.dialogs()->ask(
                    Review::tr("The batch is done"),
                    Review::tr("The table and the report are in %1. Failed runs: %2.").arg(toQt(path)).arg(failed),
                    {{Review::tr("Open the report"), show}, {Review::tr("Close")}});
            };
        });
}

} // namespace

void askForBatch(editor::Studio& studio)
{
    const auto start = [&studio](const Values& answers) {
        BatchPlan plan{studio.document()->scenario(),
                       1,
                       static_cast<uint64_t>(answers.integer("seeds")),
                       {},
                       answers.number("duration")};
        for (const std::string number : {"1", "2"}) {
            if (answers.has("property" + number)) {
                plan.variations.push_back(
                    parseVariation(answers.string("property" + number) + "=" + answers.string("values" + number)));
            }
        }
        plan.check(studio.registry().catalog);
        studio.dialogs()->chooseFile({.mode = editor::FileChoice::Mode::Folder,
                                      .title = Review::tr("Choose a folder for the batch"),
                                      .then = [&studio, plan](const auto& path) { runBatchIn(studio, plan, path); }});
    };
    editor::askForm(
        studio, {Review::tr("Run a batch"),
                 Review::tr("Every seed is run against every value, on all cores. A batch that is cancelled carries on "
                            "when it is started again in the same folder."),
                 batchQuestions(studio.document()->site()), Review::tr("Run the batch"), start});
}

} // namespace andana::replay
