#include "render/scenery/lettering.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

#include <numeric>

namespace andana {
namespace {

/// A text laid out at a fixed size, from the top left of its first line.
struct Typeset {
    QPainterPath outlines;
    QSizeF size;
};

/// A table is spread to `aspect`, where that is wider than it needs.
Typeset typeset(const QString& text, double aspect)
{
    constexpr double em = 100;
    QFont font("Inter");
    font.setPixelSize(em);
    font.setWeight(QFont::DemiBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    const QFontMetricsF metrics(font);

    std::vector<QStringList> rows;
    std::vector<double> widths;
    double widest = 0;
    for (const QString& line : text.split('\n')) {
        const QStringList& cells = rows.emplace_back(line.split('\t'));
        if (cells.size() == 1) {
            widest = std::max(widest, metrics.horizontalAdvance(line));
            continue;
        }
        widths.resize(std::max<size_t>(widths.size(), cells.size()));
        for (int column = 0; column < cells.size(); ++column) {
            widths[column] = std::max(widths[column], metrics.horizontalAdvance(cells[column]));
        }
    }
    const double leading = 1.3 * em;
    const double inked = std::reduce(widths.begin(), widths.end());
    const double gaps = std::max<double>(1, std::ssize(widths) - 1);
    Typeset result;
    result.size = {widest, leading * rows.size()};
    if (!widths.empty()) {
        result.size.setWidth(std::max({widest, inked + gaps * 0.8 * em, result.size.height() * aspect}));
    }
    double baseline = (leading + metrics.capHeight()) / 2;
    for (const QStringList& cells : rows) {
        double x = widths.empty() ? (widest - metrics.horizontalAdvance(cells[0])) / 2 : 0;
        for (int column = 0; column < cells.size(); ++column) {
            result.outlines.addText(x, baseline, font, cells[column]);
            x += cells.size() > 1 ? widths[column] + (result.size.width() - inked) / gaps : 0;
        }
        baseline += leading;
    }
    result.outlines.setFillRule(Qt::WindingFill);
    return result;
}

} // namespace

size_t Lettering::add(const QString& text, Vec2 face, bool changes)
{
    if (!changes) {
        const auto [found, added] = m_shared.emplace(std::tuple(text, face.x, face.y), m_patches.size());
        if (!added) {
            return found->second;
        }
    }
    m_patches.push_back({text, glm::max(glm::abs(face), 0.01)});
    return m_patches.size() - 1;
}

bool Lettering::arrange(int side)
{
    double pixelsPerMetre = side / 8.0;
    while (!arrangeAt(pixelsPerMetre, side)) {
        if (pixelsPerMetre < 2) {
            return false;
        }
        pixelsPerMetre *= 0.8;
    }
    return true;
}

bool Lettering::arrangeAt(double pixelsPerMetre, int side)
{
    std::vector<Patch*> tallestFirst;
    for (Patch& patch : m_patches) {
        // Large signs have large letters, and need fewer pixels to the metre.
        const double density = pixelsPerMetre / std::pow(patch.face.x * patch.face.y, 0.25);
        const Vec2 pixels = patch.face * std::min(density, side / 2.0 / std::max(patch.face.x, patch.face.y));
        const glm::ivec2 size = glm::ivec2(glm::ceil(pixels / double{grain})) * grain;
        patch.area = QRect(0, 0, size.x, size.y);
        tallestFirst.push_back(&patch);
    }
    std::ranges::sort(tallestFirst, {}, [](const Patch* patch) { return std::pair(-patch->area.height(), patch); });
    QPoint next;
    int shelfEnd = grain;
    bool fits = true;
    for (Patch* patch : tallestFirst) {
        if (next.x() + patch->area.width() > side) {
            next = {0, shelfEnd};
        }
        if (next.y() + patch->area.height() > side) {
            patch->area = {};
            fits = false;
            continue;
        }
        patch->area.moveTo(next);
        next.rx() += patch->area.width();
        shelfEnd = std::max(shelfEnd, next.y() + patch->area.height());
    }
    m_size = {side, shelfEnd};
    return fits;
}

QImage Lettering::paintAll() const
{
    QImage all(m_size, QImage::Format_Alpha8);
    all.fill(0);
    QPainter painter(&all);
    for (const Patch& patch : m_patches) {
        painter.drawImage(patch.area.topLeft(), paint(patch, patch.text));
    }
    return all;
}

QImage Lettering::paint(const Patch& patch, const QString& text)
{
    QImage picture(patch.area.size(), QImage::Format_Alpha8);
    picture.fill(0);
    if (text.isEmpty() || picture.isNull()) {
        return picture;
    }
    const Vec2 room = patch.face - std::min(patch.face.x, patch.face.y) * Vec2(0.2, 0.12);
    const Typeset set = typeset(text, room.x / room.y);
    const double scale = std::min(room.x / std::max(1.0, set.size.width()), room.y / set.size.height());
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(picture.width() / patch.face.x, picture.height() / patch.face.y);
    painter.translate(patch.face.x / 2, patch.face.y / 2);
    painter.scale(scale, scale);
    // A table starts at the top, so that its rows stay put as they come and go.
    painter.translate(-set.size.width() / 2, text.contains('\t') ? -room.y / scale / 2 : -set.size.height() / 2);
    painter.fillPath(set.outlines, Qt::white);
    return picture;
}

} // namespace andana
