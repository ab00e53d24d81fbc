#include "editor/play/baker.h"

namespace andana::editor {

Baker::Baker(const Document& document, const Behaviours& behaviours, QObject* parent)
    : QObject(parent), m_document(&document), m_behaviours(&behaviours), m_background([this](const QString& message) {
          m_latest = {.problems = {{.message = message.toStdString()}}};
          m_latestSite = m_document->sharedSite();
          emit baked();
      })
{
    connect(&document, &Document::changed, this, &Baker::bake);
    bake();
}

void Baker::bake()
{
    m_background.run([this, site = m_document->sharedSite()] {
        return [this, site, compiled = compile(site, *m_behaviours, &m_tiles)] {
            m_latest = compiled;
            m_latestSite = site;
            emit baked();
        };
    });
}

} // namespace andana::editor
