#include "navigation/wall_map.h"

#include "geometry/box.h"

#include <numeric>

namespace andana {

WallMap::WallMap(std::vector<Wall> walls) : m_walls(std::move(walls))
{
    Box box;
    for (const Wall& wall : m_walls) {
        box.add(Box::between(wall.line.from, wall.line.to).grown(reach));
    }
    if (box.empty()) {
        return;
    }
    constexpr double finestCell = 0.5;
    constexpr double mostCells = 250'000;
    const auto cellSize = static_cast<float>(std::max(finestCell, std::sqrt(box.size().x * box.size().y / mostCells)));
    m_corner = box.min;
    m_cellsPerMetre = 1 / cellSize;
    m_cells = glm::floor(Vec2f(box.size()) * m_cellsPerMetre) + 1.0F;

    std::vector<std::pair<uint32_t, uint32_t>> entries; // cell, wall
    const float range = reach + cellSize * 0.7072F;
    for (uint32_t index = 0; index < m_walls.size(); ++index) {
        // A long wall is taken in pieces, so that a diagonal one does not visit every cell of its box.
        const Segmentf line = m_walls[index].line;
        const float pieces = std::floor(line.length() * m_cellsPerMetre / 8) + 1;
        for (int piece = 0; piece < pieces; ++piece) {
            const Box part = Box::between(line.at(piece / pieces), line.at((piece + 1) / pieces)).grown(reach);
            const glm::ivec2 first = glm::max((Vec2f(part.min) - m_corner) * m_cellsPerMetre, 0.0F);
            const glm::ivec2 last = glm::min((Vec2f(part.max) - m_corner) * m_cellsPerMetre, m_cells - 1.0F);
            for (int y = first.y; y <= last.y; ++y) {
                for (int x = first.x; x <= last.x; ++x) {
                    if (line.distanceTo(m_corner + (Vec2f(x, y) + 0.5F) * cellSize) <= range) {
                        entries.emplace_back(y * static_cast<int>(m_cells.x) + x, index);
                    }
                }
            }
        }
    }
    std::ranges::sort(entries);
    entries.erase(std::unique(entries.begin(), entries.end()), entries.end());

    m_starts.assign(static_cast<size_t>(m_cells.x) * static_cast<size_t>(m_cells.y) + 1, 0);
    m_items.reserve(entries.size());
    for (const auto& [cell, wall] : entries) {
        ++m_starts[cell + 1];
        m_items.push_back(wall);
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
}

std::optional<Vec2f> WallMap::nearest(Vec2f point, Passes passes) const
{
    std::optional<Vec2f> best;
    float least = reach * reach;
    for (const uint32_t index : near(point)) {
        const Wall& wall = m_walls[index];
        const Vec2f candidate = wall.line.nearestTo(point);
        if (const float squared = squaredLength(candidate - point); squared < least && wall.bars(passes)) {
            least = squared;
            best = candidate;
        }
    }
    return best;
}

float WallMap::clearance(Vec2f point, Passes passes) const
{
    const std::optional<Vec2f> wall = nearest(point, passes);
    return wall ? glm::distance(*wall, point) : reach;
}

bool WallMap::isClear(const Segmentf& line, float radius, Passes passes) const
{
    // Discs of radius `reach` this far apart cover a band of half a metre to either side.
    constexpr float spacing = 1.7F;
    const float length = line.length();
    const Vec2f normal = leftOf(unitOr(line.along()));
    const int samples = static_cast<int>(length / spacing) + 1;
    for (int sample = 0; sample < samples; ++sample) {
        for (const uint32_t index : near(line.at((sample + 0.5F) / samples))) {
            const Wall& wall = m_walls[index];
            const float a = glm::dot(wall.line.from - line.from, normal);
            const float b = glm::dot(wall.line.to - line.from, normal);
            if (std::min(a, b) > radius || std::max(a, b) < -radius || !wall.bars(passes) || !wall.faces(line.from)) {
                continue;
            }
            const float distance = line.distanceTo(wall.line);
            if (distance == 0 || (distance < radius && distance < wall.line.distanceTo(line.from) - 0.005F)) {
                return false;
            }
        }
    }
    return true;
}

float WallMap::clearShare(const Segmentf& line, float radius, Passes passes) const
{
    if (isClear(line, radius, passes)) {
        return 1;
    }
    float share = 0;
    for (int halving = 1; halving <= 7; ++halving) {
        const float tried = share + std::ldexp(1.0F, -halving);
        share = isClear({line.from, line.at(tried)}, radius, passes) ? tried : share;
    }
    return share;
}

} // namespace andana
