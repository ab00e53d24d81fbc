#pragma once

#include "analysis/study/paths.h"
#include "editor/canvas/easel.h"

namespace andana::replay {

class Replay;

/// The entries of a legend, in the order in which they were drawn.
class Legend {
public:
    void add(const QString& label, const QColor& colour);
    /// From 0 to `top`, in the colours of `rampColour`.
    void addRamp(const QString& label, double top);
    /// In the lower right corner.
    void paint(const editor::Easel& easel) const;

private:
    std::vector<std::pair<QString, QColor>> m_swatches;
    std::vector<std::pair<QString, double>> m_ramps;
};

/// The part within the span that lies on the easel's level. Without a colour, it is coloured by speed.
void paintTimedPath(const editor::Easel& easel, const TimedPath& path, TimeSpan span, std::optional<QColor> colour,
                    double width);

/// The subject's path, the crowd, and the participant with their field of view.
void paintReplayedPeople(const editor::Easel& easel, const Replay& replay, Legend& legend);

} // namespace andana::replay
