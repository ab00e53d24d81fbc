#pragma once

#include "render/scenery/mesh.h"

#include <span>

namespace andana {

/// A block of cubic cells, stored x first.
struct CellGrid {
    glm::vec3 origin{};
    float side = 1;
    glm::ivec3 cells{1};

    /// Covers the extent, with cells of `finest` metres unless there would be more than `most` of them.
    static CellGrid covering(const Extent& extent, float finest, size_t most);

    size_t count() const { return static_cast<size_t>(cells.x) * cells.y * cells.z; }
    int indexOf(glm::ivec3 cell) const { return (cell.z * cells.y + cell.y) * cells.x + cell.x; }
    glm::ivec3 cellAt(glm::vec3 point) const { return glm::floor((point - origin) / side); }
    glm::vec3 centreOf(glm::ivec3 cell) const { return origin + (glm::vec3(cell) + 0.5F) * side; }

    bool holds(glm::ivec3 cell) const
    {
        return (cell.x | cell.y | cell.z) >= 0 && cell.x < cells.x && cell.y < cells.y && cell.z < cells.z;
    }

    template <typename Visit>
    void forEachCell(const Visit& visit) const
    {
        int index = 0;
        for (int z = 0; z < cells.z; ++z) {
            for (int y = 0; y < cells.y; ++y) {
                for (int x = 0; x < cells.x; ++x) {
                    visit(glm::ivec3(x, y, z), index++);
                }
            }
        }
    }

    /// Those that share a face with it.
    template <typename Visit>
    void forEachBeside(glm::ivec3 cell, const Visit& visit) const
    {
        for (int face = 0; face < 6; ++face) {
            glm::ivec3 beside = cell;
            beside[face / 2] += face % 2 * 2 - 1;
            if (holds(beside)) {
                visit(beside, indexOf(beside));
            }
        }
    }
};

/// What stands in each cell of a grid, as light sees it.
class Voxels {
public:
    /// The linear colours that a cell's surfaces reflect and give off.
    struct Matter {
        glm::vec3 albedo{};
        glm::vec3 glow{};
    };

    Voxels(const CellGrid& grid, std::span<const SceneVertex> vertices, std::span<const uint32_t> indices);

    const CellGrid& grid() const { return m_grid; }

    /// The share of light that the cell stops.
    float opacity(int index) const { return m_opacity[index]; }
    bool isSolid(int index) const { return m_opacity[index] > 0.9F; }
    const Matter& matter(int index) const { return m_matter[index]; }

    /// Whether each cell is neither solid nor in a sealed hollow too small for a room, such as a pillar's inside.
    std::vector<bool> air() const;

    /// The share of light that gets through, from the middle of a cell along a direction, for so many metres.
    float clearance(glm::ivec3 from, glm::vec3 direction, float distance) const;

private:
    void addTriangle(const std::array<glm::vec3, 3>& corners, glm::u8vec4 colour);

    CellGrid m_grid;
    std::vector<float> m_opacity;
    std::vector<Matter> m_matter;
};

} // namespace andana
