#include "scripted_headset/scripted_headset.h"

#include "support/files.h"

#include <QFile>

#include <fstream>

namespace andana::test {
namespace {

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

ScriptedHeadset::ScriptedHeadset(const Json& hardware)
{
    qputenv("XR_RUNTIME_JSON", builtFile("test/runtime.json").c_str());
    qputenv("XR_ENABLE_API_LAYERS", "XR_APILAYER_LUNARG_core_validation");
    qputenv("XR_CORE_VALIDATION_EXPORT_TYPE", "text");
    qputenv("XR_CORE_VALIDATION_FILE_NAME", m_folder.filePath("validation.txt").toUtf8());
    qputenv("ANDANA_TEST_HEADSET", m_folder.path().toUtf8());
    cue(hardware);
}

void ScriptedHeadset::cue(const Json& cue) const
{
    std::ofstream(m_folder.filePath("cues.jsonl").toStdString(), std::ios::app) << cue.dump() + "\n";
}

std::vector<Json> ScriptedHeadset::logged(const std::string& key) const
{
    std::vector<Json> entries;
    std::ifstream log(m_folder.filePath("log.jsonl").toStdString());
    for (std::string line; std::getline(log, line) && !log.eof();) {
        if (Json entry = Json::parse(line); entry.contains(key)) {
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

QString ScriptedHeadset::faults() const
{
    QString text = contentsOf(m_folder.filePath("validation.txt"));
    for (const Json& entry : logged("fault")) {
        text += QString::fromStdString(entry["fault"]) + '\n';
    }
    return text;
}

QImage ScriptedHeadset::picture(const Json& image)
{
    const QByteArray bytes = contentsOf(QString::fromStdString(image.at("file")));
    return QImage(reinterpret_cast<const uchar*>(bytes.constData()), image["width"], image["height"],
                  QImage::Format_RGBA8888)
        .mirrored();
}

} // namespace andana::test
