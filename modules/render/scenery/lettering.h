#pragma once

#include "geometry/vec.h"

#include <QImage>

#include <map>
#include <vector>

namespace andana {

/// Places the words of all signs in one texture, which holds only how much of each pixel they cover.
class Lettering {
public:
    /// Patches start and end on multiples of this, so that they stay apart in every mip level.
    static constexpr int grain = 16;
    static constexpr int mipLevels = 5;

    struct Patch {
        QString text;

        /// Metres.
        Vec2 face{};
        QRect area;
    };

    /// The index of a patch. Signs that are alike share one, unless their text may change.
    size_t add(const QString& text, Vec2 face, bool changes);

    /// Gives each patch its area, as finely as `side` by `side` pixels allow. False if some had to be left empty.
    bool arrange(int side);

    const std::vector<Patch>& patches() const { return m_patches; }
    QSize size() const { return m_size; }
    QImage paintAll() const;

    /// A patch's picture with that text, as large as fits. Lines are split by '\n' and columns by '\t'.
    static QImage paint(const Patch& patch, const QString& text);

private:
    bool arrangeAt(double pixelsPerMetre, int side);

    std::vector<Patch> m_patches;
    std::map<std::tuple<QString, double, double>, size_t> m_shared;
    QSize m_size{grain, grain};
};

} // namespace andana
