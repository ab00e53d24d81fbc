#pragma once

#include "render/renderer.h"

#include <QObject>

#include <thread>

namespace andana {

/// Builds sceneries on a thread of its own, one at a time. Of those asked for meanwhile, only the last is built.
class BackgroundBuild : public QObject {
public:
    /// Called on this object's thread, with the scenery or else with why there is none.
    using Done = std::function<void(const std::shared_ptr<const Scenery>&, Quality, const QString& failure)>;

    explicit BackgroundBuild(Done done) : m_done(std::move(done)) {}

    void request(std::shared_ptr<const Site> site, Quality quality);
    bool busy() const { return m_thread.joinable(); }

private:
    void startNext();
    void finish(const std::shared_ptr<const Scenery>& scenery, Quality quality, const QString& failure);

    Done m_done;
    std::shared_ptr<const Site> m_nextSite;
    Quality m_nextQuality = Quality::Low;
    std::shared_ptr<const Scenery> m_latest;
    std::jthread m_thread;
};

} // namespace andana
