#include "navigation/tile_raster.h"

namespace andana {
namespace {

constexpr int rasterSide = MeshSettings::rasterCells;

/// For each row of cells, the sorted x at which the edges cross its middle.
std::vector<std::vector<double>> crossingsOf(const std::vector<Segment>& edges, double firstY, double cellSize)
{
    std::vector<std::vector<double>> rows(rasterSide);
    for (const Segment& edge : edges) {
        const auto rowAbove = [&](double y) {
            return static_cast<int>(std::clamp<double>(std::ceil((y - firstY) / cellSize), 0, rasterSide));
        };
        for (int row = rowAbove(std::min(edge.from.y, edge.to.y)); row < rowAbove(std::max(edge.from.y, edge.to.y));
             ++row) {
            rows[row].push_back(edge.at((firstY + row * cellSize - edge.from.y) / edge.along().y).x);
        }
    }
    std::ranges::for_each(rows, std::ranges::sort);
    return rows;
}

/// Calls `paint(cells)` for each run of cells inside the shape.
template <typename Paint>
void fillRuns(std::vector<uint8_t>& cells, const std::vector<std::vector<double>>& rows, double firstX, double cellSize,
              Paint&& paint)
{
    const auto column = [&](double x) {
        return static_cast<size_t>(std::clamp<double>(std::ceil((x - firstX) / cellSize), 0, rasterSide));
    };
    for (size_t row = 0; row < rows.size(); ++row) {
        for (size_t i = 1; i < rows[row].size(); i += 2) {
            const size_t begin = column(rows[row][i - 1]);
            paint(std::span(cells).subspan(row * rasterSide + begin, column(rows[row][i]) - begin));
        }
    }
}

void clearNear(std::vector<uint8_t>& cells, const Segment& wall, double distance)
{
    const Box box = Box::between(wall.from, wall.to).grown(distance);
    const auto within = [](double cell) {
        return static_cast<int>(std::clamp<double>(std::ceil(cell), 0, rasterSide));
    };
    for (int y = within(box.min.y); y < within(box.max.y); ++y) {
        for (int x = within(box.min.x); x < within(box.max.x);) {
            const double spare = wall.distanceTo(Vec2(x, y)) - distance;
            if (spare < 0) {
                cells[y * rasterSide + x] = 0;
            }
            x += std::max(1, static_cast<int>(spare));
        }
    }
}

} // namespace

TileRasteriser::TileRasteriser(const Terrain& terrain, int level, const MeshSettings& settings)
    : m_terrain(terrain), m_level(level), m_settings(settings),
      m_edges(edges(translated(terrain.walkable(level), -terrain.origin())))
{
}

TileRaster TileRasteriser::raster(Vec2 corner)
{
    const double cellSize = m_settings.cellSize;
    const Vec2 first = corner + (0.5 - MeshSettings::borderCells) * cellSize;
    const Box box = Box{first, first + rasterSide * cellSize}.grown(m_settings.clearance);
    if (m_rowCorner != corner.y) {
        m_rowCorner = corner.y;
        m_rowCrossings = crossingsOf(m_edges, first.y, cellSize);
        m_rowWalls.clear();
        std::ranges::copy_if(m_edges, std::back_inserter(m_rowWalls), [&](const Segment& edge) {
            return std::max(edge.from.y, edge.to.y) >= box.min.y && std::min(edge.from.y, edge.to.y) <= box.max.y;
        });
    }
    const auto touches = [&](const Segment& wall) {
        return box.overlaps(Box::between(wall.from, wall.to)) && wall.distanceTo(box.centre()) < box.size().x;
    };
    const auto painted = [&](const ZoneMap::Entry& zone) { return zone.level == m_level && zone.box.overlaps(box); };

    TileRaster tile{.grounds = {Ground()}};
    if (std::ranges::none_of(m_rowWalls, touches) && std::ranges::none_of(m_terrain.zones().entries(), painted)) {
        const bool inside = (std::ranges::lower_bound(m_rowCrossings[0], first.x) - m_rowCrossings[0].begin()) % 2 == 1;
        return inside ? tile : TileRaster();
    }
    tile.cells.resize(static_cast<size_t>(rasterSide) * rasterSide);
    fillRuns(tile.cells, m_rowCrossings, first.x, cellSize, [](std::span<uint8_t> run) { std::ranges::fill(run, 1); });
    for (const Segment& wall : m_rowWalls) {
        if (touches(wall)) {
            clearNear(tile.cells, {(wall.from - first) / cellSize, (wall.to - first) / cellSize},
                      m_settings.clearance / cellSize);
        }
    }
    paintZones(tile, first, box);
    return tile;
}

void TileRasteriser::paintZones(TileRaster& tile, Vec2 first, const Box& box) const
{
    constexpr size_t mostGrounds = 62; // Recast's area ids have six bits
    for (const ZoneMap::Entry& zone : m_terrain.zones().entries()) {
        if (zone.level != m_level || !zone.box.overlaps(box)) {
            continue;
        }
        std::array<uint8_t, mostGrounds + 1> repainted{};
        const auto repaint = [&](uint8_t& cell) {
            if (cell != 0 && repainted[cell] == 0) {
                const Ground ground = ZoneMap::combined(tile.grounds[cell - 1], zone.ground);
                const size_t index = std::ranges::find(tile.grounds, ground) - tile.grounds.begin();
                if (index == tile.grounds.size() && index < mostGrounds) {
                    tile.grounds.push_back(ground);
                }
                repainted[cell] = index < mostGrounds ? index + 1 : cell;
            }
            cell = repainted[cell];
        };
        fillRuns(tile.cells, crossingsOf(edges(zone.margin), first.y, m_settings.cellSize), first.x,
                 m_settings.cellSize, [&](std::span<uint8_t> run) { std::ranges::for_each(run, repaint); });
    }
}

} // namespace andana
