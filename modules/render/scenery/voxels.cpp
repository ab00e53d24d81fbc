#include "render/scenery/voxels.h"

#include <algorithm>
#include <array>

namespace andana {

CellGrid CellGrid::covering(const Extent& extent, float finest, size_t most)
{
    // OpenGL 3.3 promises no longer side to a 3D texture.
    constexpr int longestSide = 256;
    CellGrid grid{.side = finest};
    while (true) {
        // Height 0 lies just under the top of a cell, so that a floor there takes no room from the air above it.
        grid.origin = (glm::floor(extent.min / grid.side) + glm::vec3(0, 0, 0.02F)) * grid.side;
        grid.cells = glm::clamp(glm::ceil((extent.max - grid.origin) / grid.side), 3.0F, 1e6F);
        if (grid.count() <= most && std::max({grid.cells.x, grid.cells.y, grid.cells.z}) <= longestSide) {
            return grid;
        }
        grid.side *= 1.04F;
    }
}

Voxels::Voxels(const CellGrid& grid, std::span<const SceneVertex> vertices, std::span<const uint32_t> indices)
    : m_grid(grid), m_opacity(grid.count()), m_matter(grid.count())
{
    for (size_t i = 0; i + 2 < indices.size(); i += 3) {
        const SceneVertex& first = vertices[indices[i]];
        addTriangle({first.position, vertices[indices[i + 1]].position, vertices[indices[i + 2]].position},
                    first.colour);
    }
    for (size_t i = 0; i < m_opacity.size(); ++i) {
        if (m_opacity[i] > 0) {
            m_matter[i].albedo /= m_opacity[i];
            m_matter[i].glow /= m_opacity[i];
            m_opacity[i] = std::min(m_opacity[i], 1.0F);
        }
    }
}

void Voxels::addTriangle(const std::array<glm::vec3, 3>& corners, glm::u8vec4 colour)
{
    const glm::vec3 along = corners[1] - corners[0];
    const glm::vec3 across = corners[2] - corners[0];
    const glm::vec3 normal = glm::cross(along, across);
    const float doubleArea = glm::length(normal);
    Extent extent;
    std::ranges::for_each(corners, [&](glm::vec3 corner) { extent.add(corner); });
    const glm::ivec3 low = m_grid.cellAt(extent.min);
    const glm::ivec3 high = m_grid.cellAt(extent.max);
    if (doubleArea < 1e-6F || glm::any(glm::lessThan(high, glm::ivec3(0))) ||
        glm::any(glm::greaterThanEqual(low, m_grid.cells))) {
        return;
    }
    // One face of a wall must close its cell. A thin bar shows a quarter of its surface to any direction.
    const float faces = doubleArea / 2 / (m_grid.side * m_grid.side);
    const float breadth = doubleArea / glm::length(extent.size());
    const int samples = static_cast<int>(std::min(faces * 14 + 1, 4e6F));
    const float weight = faces / samples * (breadth > 0.7F * m_grid.side ? 1.5F : 0.3F);
    const glm::vec3 albedo = linearColour(colour) * weight;
    const glm::vec3 glow = albedo * (colour.a / 255.0F);
    const glm::vec3 start = corners[0] - normal * (0.005F / doubleArea);
    // Roberts' R2 sequence, in fixed point, spreads the samples evenly.
    glm::uvec2 sequence(0x55555555U);
    for (int sample = 0; sample < samples; ++sample, sequence += glm::uvec2(0xC13FA9A9U, 0x91E10DA5U)) {
        glm::vec2 share = glm::vec2(sequence) * 0x1p-32F;
        if (share.x + share.y > 1) {
            share = 1.0F - share;
        }
        const glm::ivec3 cell = m_grid.cellAt(start + along * share.x + across * share.y);
        if (m_grid.holds(cell)) {
            const int index = m_grid.indexOf(cell);
            m_opacity[index] += weight;
            m_matter[index].albedo += albedo;
            m_matter[index].glow += glow;
        }
    }
}

std::vector<bool> Voxels::air() const
{
    constexpr float smallestRoom = 12; // m³
    std::vector<bool> air(m_grid.count());
    std::vector<bool> seen(m_grid.count());
    std::vector<glm::ivec3> space;
    m_grid.forEachCell([&](glm::ivec3 start, int startIndex) {
        if (seen[startIndex] || isSolid(startIndex)) {
            return;
        }
        seen[startIndex] = true;
        space = {start};
        for (size_t next = 0; next < space.size(); ++next) {
            m_grid.forEachBeside(space[next], [&](glm::ivec3 beside, int index) {
                if (!seen[index] && !isSolid(index)) {
                    seen[index] = true;
                    space.push_back(beside);
                }
            });
        }
        for (const glm::ivec3 cell : space) {
            air[m_grid.indexOf(cell)] = static_cast<float>(space.size()) * std::pow(m_grid.side, 3.0F) > smallestRoom;
        }
    });
    return air;
}

float Voxels::clearance(glm::ivec3 from, glm::vec3 direction, float distance) const
{
    const glm::vec3 step = direction / std::max({std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)});
    // The extra 1 keeps coordinates above 0, where a cast rounds down.
    glm::vec3 at = glm::vec3(from) + 1.5F;
    float clear = 1;
    for (int left = static_cast<int>(distance / (m_grid.side * glm::length(step))); left > 0 && clear > 0.02F; --left) {
        at += step;
        const glm::ivec3 cell = glm::ivec3(at) - 1;
        if (!m_grid.holds(cell)) {
            break;
        }
        clear *= 1 - m_opacity[m_grid.indexOf(cell)];
    }
    return clear;
}

} // namespace andana
