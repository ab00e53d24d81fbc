#include "render/scenery/light_volume.h"

#include <algorithm>
#include <array>

namespace andana {
namespace {

float brightness(glm::vec3 light)
{
    return glm::dot(light, glm::vec3(0.3F, 0.5F, 0.2F));
}

/// The light at a point, as spherical harmonics of the first order.
struct Probe {
    glm::vec3 mean{};

    /// The mean of brightness times the direction that it comes from.
    glm::vec3 source{};

    glm::vec3 slant() const { return source * (2 / std::max(brightness(mean), 1e-4F)); }
};

/// Carries light through the grid by discrete ordinates: one sweep for each octant, of three directions each.
class LightBaker {
public:
    LightBaker(const Voxels& voxels, const Daylight& daylight)
        : m_voxels(voxels), m_grid(voxels.grid()), m_daylight(daylight), m_lamps(m_grid.count()), m_sun(m_grid.count())
    {
        m_grid.forEachCell([&](glm::ivec3 cell, int index) {
            m_sun[index] = solid(index) ? 0 : voxels.clearance(cell, daylight.towardsSun, 1e4F);
        });
    }

    void addLamp(const Lamp& lamp)
    {
        const float reach = lamp.reach;
        const glm::vec3 position = lamp.position;
        const glm::vec3 colour = linearColour(packedColour(lamp.colour));
        CellGrid around = m_grid;
        const glm::ivec3 low = glm::max(m_grid.cellAt(position - reach), 0);
        around.cells = glm::min(m_grid.cellAt(position + reach) + 1, m_grid.cells) - low;
        around.forEachCell([&](glm::ivec3 offset, int /*index*/) {
            const glm::ivec3 cell = low + offset;
            const int index = m_grid.indexOf(cell);
            const glm::vec3 towards = position - m_grid.centreOf(cell);
            const float share = glm::dot(towards, towards) / (reach * reach);
            if (share >= 1 || share < 1e-9F || solid(index)) {
                return;
            }
            const float distance = std::sqrt(share) * reach;
            const glm::vec3 direction = towards / distance;
            const float downward = 0.2F + 0.8F * glm::smoothstep(-0.2F, 0.6F, direction.z);
            const glm::vec3 light = colour * (0.75F * downward * (1 - share) / (1 + 5 * share) *
                                              m_voxels.clearance(cell, direction, distance - m_grid.side));
            m_lamps[index].mean += light;
            m_lamps[index].source += direction * (0.8F * brightness(light));
        });
    }

    /// As the eye adapts, a room with many lamps is only a little brighter than one with few.
    void evenOutLamps()
    {
        constexpr float brightest = 0.42F;
        for (Probe& probe : m_lamps) {
            const float scale = brightest / (brightest + brightness(probe.mean));
            probe = {probe.mean * scale, probe.source * scale};
        }
        m_total = m_lamps;
    }

    void bounce()
    {
        std::vector<Probe> next = m_lamps;
        for (int octant = 0; octant < 8; ++octant) {
            sweep(glm::ivec3(octant & 1, octant >> 1 & 1, octant >> 2) * 2 - 1, next);
        }
        m_total = std::move(next);
    }

    /// Evens out the noise that whole cells put into the shadows of lamps. Nothing passes a solid cell.
    void smooth()
    {
        std::vector<Probe> next = m_total;
        m_grid.forEachCell([&](glm::ivec3 cell, int index) {
            float weight = 1;
            m_grid.forEachBeside(cell, [&](glm::ivec3 /*beside*/, int other) {
                const float share = solid(index) || solid(other) ? 0 : 1 - m_voxels.opacity(other);
                next[index].mean += m_total[other].mean * share;
                next[index].source += m_total[other].source * share;
                weight += share;
            });
            next[index] = {next[index].mean / weight, next[index].source / weight};
        });
        m_total = std::move(next);
    }

    LightVolume result() const
    {
        LightVolume volume{m_grid, std::vector<glm::u8vec4>(m_grid.count()), std::vector<glm::u8vec4>(m_grid.count())};
        const std::vector<int> sources = lightSources();
        for (size_t index = 0; index < sources.size(); ++index) {
            const size_t lit = sources[index] == unlit ? index : sources[index];
            const glm::vec4 light(glm::sqrt(m_total[lit].mean / 2.0F), m_sun[lit]);
            volume.light[index] = glm::min(light, 1.0F) * 255.0F + 0.5F;
            volume.slant[index] = {glm::clamp(m_total[lit].slant() / 4.0F + 0.5F, 0.0F, 1.0F) * 255.0F + 0.5F, 0};
        }
        return volume;
    }

private:
    using Rays = std::array<glm::vec3, 3>;
    static constexpr int unlit = -1;

    bool solid(int index) const { return m_voxels.isSolid(index); }

    /// For each cell, the one whose light it shows. A surface is lit from between cells, so those in a wall need light
    /// too. They take that of their darkest side, so that daylight does not seep in.
    std::vector<int> lightSources() const
    {
        const std::vector<bool> air = m_voxels.air();
        std::vector<int> sources(air.size());
        m_grid.forEachCell([&](glm::ivec3 /*cell*/, int index) { sources[index] = air[index] ? index : unlit; });
        // Once for faces, and again for edges and for corners.
        for (int depth = 0; depth < 3; ++depth) {
            const std::vector<int> known = sources;
            m_grid.forEachCell([&](glm::ivec3 cell, int index) {
                if (air[index]) {
                    return;
                }
                int& darkest = sources[index];
                m_grid.forEachBeside(cell, [&](glm::ivec3 beside, int other) {
                    // A ceiling's light goes on into the top of the walls around it.
                    const bool isCeiling = beside.z >= cell.z && known[other] < m_grid.indexOf({0, 0, cell.z});
                    const bool counts =
                        air[other] ? beside.z >= cell.z || isOverRoom(cell, air) : known[index] == unlit || isCeiling;
                    if (counts && known[other] != unlit &&
                        (darkest == unlit ||
                         brightness(m_total[known[other]].mean) < brightness(m_total[darkest].mean))) {
                        darkest = known[other];
                    }
                });
            });
        }
        return sources;
    }

    /// The dark under a platform or a bench is no side of it, but the room under a ceiling is.
    bool isOverRoom(glm::ivec3 cell, const std::vector<bool>& air) const
    {
        constexpr float lowestRoom = 1.7F;
        for (int below = 1; below <= std::max(1.0F, lowestRoom / m_grid.side); ++below) {
            if (cell.z < below || !air[m_grid.indexOf(cell - glm::ivec3(0, 0, below))]) {
                return false;
            }
        }
        return true;
    }

    /// What the surfaces in the cell `from` send into its neighbour `into`. It is lit from that side alone.
    glm::vec3 reflected(int from, int into, int axis, float sign) const
    {
        const Probe& probe = m_total[into];
        const glm::vec3 light = probe.mean * std::max(0.2F, 1 + probe.slant()[axis] * sign) +
                                m_daylight.sun * (m_sun[into] * std::max(0.0F, m_daylight.towardsSun[axis] * sign));
        const Voxels::Matter& matter = m_voxels.matter(from);
        return glm::min(matter.albedo, 0.72F) * light + matter.glow;
    }

    void sweep(glm::ivec3 sign, std::vector<Probe>& probes) const
    {
        // The direction cosines of the S4 set.
        constexpr float minor = 0.3500212F;
        constexpr float major = 0.8688903F;
        constexpr float sum = major + 2 * minor;
        const glm::vec3 outside = sign.z < 0 ? m_daylight.sky : m_daylight.ground;
        const glm::ivec3 stride = sign * glm::ivec3(1, m_grid.cells.x, m_grid.cells.x * m_grid.cells.y);
        const glm::ivec3 start = (1 - sign) / 2 * (m_grid.cells - 1);
        // One layer, overwritten as the sweep goes: a cell's own place still holds the cell before it in z.
        std::vector<Rays> layer(static_cast<size_t>(m_grid.cells.x) * m_grid.cells.y);
        const std::array<int, 3> back{1, m_grid.cells.x, 0};
        m_grid.forEachCell([&](glm::ivec3 step, int /*index*/) {
            const int index = m_grid.indexOf(start + sign * step);
            const int place = step.y * m_grid.cells.x + step.x;
            Rays rays{};
            for (int axis = 0; axis < 3 && m_voxels.opacity(index) < 1; ++axis) {
                Rays entering = step[axis] > 0 ? layer[place - back[axis]] : Rays{outside, outside, outside};
                const float opacity = step[axis] > 0 ? m_voxels.opacity(index - stride[axis]) : 0;
                if (opacity > 0) {
                    const glm::vec3 sent = reflected(index - stride[axis], index, axis, sign[axis]);
                    for (glm::vec3& ray : entering) {
                        ray += (sent - ray) * opacity;
                    }
                }
                for (int ray = 0; ray < 3; ++ray) {
                    rays[ray] += entering[ray] * ((ray == axis ? major : minor) / sum);
                }
            }
            layer[place] = rays;
            const glm::vec3 each(brightness(rays[0]), brightness(rays[1]), brightness(rays[2]));
            probes[index].mean += (rays[0] + rays[1] + rays[2]) / 24.0F;
            probes[index].source -=
                glm::vec3(sign) * ((each.x + each.y + each.z) * minor + each * (major - minor)) / 24.0F;
        });
    }

    const Voxels& m_voxels;
    CellGrid m_grid;
    Daylight m_daylight;
    std::vector<Probe> m_lamps;
    std::vector<float> m_sun;
    std::vector<Probe> m_total;
};

} // namespace

LightVolume bakeLight(const Voxels& voxels, std::span<const Lamp> lamps, const Daylight& daylight, int bounces,
                      const std::stop_token& stop)
{
    LightBaker baker(voxels, daylight);
    for (size_t i = 0; i < lamps.size() && !stop.stop_requested(); ++i) {
        baker.addLamp(lamps[i]);
    }
    baker.evenOutLamps();
    for (int i = 0; i < bounces && !stop.stop_requested(); ++i) {
        baker.bounce();
    }
    baker.smooth();
    return baker.result();
}

} // namespace andana
