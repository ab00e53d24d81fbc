#include "app/commands/commands.h"

#include "app/studio_parts.h"
#include "editor/files/files.h"
#include "editor/shell/studio_window.h"
#include "editor/studio.h"
#include "render/graphics.h"

#include <QGuiApplication>
#include <QQuickWindow>

namespace andana {
namespace {

int openStudio(const Arguments& arguments, const Registry& registry)
{
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw Error(phrase("The studio needs a display. \"andana --help\" lists the commands that do not."));
    }
    prepareGraphics();
    std::string program = "andana";
    std::array words{program.data(), static_cast<char*>(nullptr)};
    int count = 1;
    const QGuiApplication application(count, words.data());
    QGuiApplication::setOrganizationName("andana");
    QGuiApplication::setApplicationName("andana");

    editor::Studio studio(registry);
    addStudioParts(studio);
    const editor::StudioWindow window(studio);
    if (arguments.has("FILE")) {
        studio.files()->load(arguments.text("FILE"));
    }
    window.window().show();
    studio.files()->offerRecovery();
    return QGuiApplication::exec();
}

} // namespace

CliCommand studioCommand()
{
    return {
        .notes = "With no command it opens the studio:\n  andana example:station",
        .arguments = {{.name = "FILE", .help = "A scenario, an example, a recording or a pack to open in the studio"}},
        .run = openStudio};
}

} // namespace andana
