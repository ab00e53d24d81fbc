#pragma once

#include "render/shot.h"

#include <functional>

namespace andana {

/// Bubbles that come and go over the nearest people who are talking, and face the eye.
class SpeechBubbles {
public:
    SpeechBubbles();

    /// `isInSight` tells whether the eye can see a point.
    void addTo(Shot& shot, const Snapshot& snapshot,
               const std::function<bool(const MoverState&, Vec3)>& isInSight) const;

private:
    QImage m_picture;
};

} // namespace andana
