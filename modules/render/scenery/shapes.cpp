#include "render/scenery/shapes.h"

#include "geometry/pose.h"
#include "geometry/region.h"

#include <numbers>

namespace andana {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

class ShapeMaker {
public:
    ShapeMaker(const Part& part, Vec3 shift)
        : m_part(part), m_shift(shift), m_pose(Pose::facing(part.centre + shift, part.heading, part.pitch, part.roll)),
          m_half(glm::max(glm::abs(part.size) / 2.0, 1e-4))
    {
    }

    SceneMesh take() { return std::move(m_mesh); }

    void box()
    {
        for (int face = 0; face < 6; ++face) {
            const int axis = face / 2;
            Vec3 normal(0);
            normal[axis] = face % 2 == 0 ? 1 : -1;
            const Vec3 along = axis == 2 ? Vec3(1, 0, 0) : Vec3(leftOf(Vec2(normal)), 0);
            const Vec3 upward = glm::cross(normal, along);
            for (const Vec2 corner : quadCorners) {
                addFlat(m_pose * ((normal + along * corner.x + upward * corner.y) * m_half), turn(normal), turn(along));
            }
            closeQuad();
        }
    }

    void panel()
    {
        // It stands a little proud, so that it may be put right on the face of a solid.
        constexpr double proud = 0.002;
        for (const Vec2 corner : quadCorners) {
            add(m_pose * Vec3(proud, corner.x * m_half.y, corner.y * m_half.z), m_pose.ahead(), m_pose.left(),
                Vec2(1 + corner.x, 1 - corner.y) / 2.0);
        }
        closeQuad();
    }

    /// `taper` is the top's radius as a share of the foot's.
    void column(double taper)
    {
        const int sides = sidesFor(std::max(m_half.x, m_half.y));
        lathe(sides, 1, [&](double share) {
            return std::pair(Vec2(std::lerp(1.0, taper, share), 2 * share - 1), Vec2(2, 1 - taper));
        });
        for (const double end : {-1, 1}) {
            if (end > 0 && taper == 0) {
                continue;
            }
            const uint32_t first = next();
            for (int side = 0; side < sides; ++side) {
                addFlat(m_pose * (Vec3(directionOf(end * 360 * side / sides), end) * m_half), m_pose.up() * end,
                        m_pose.ahead());
            }
            for (uint32_t corner = first + 2; corner < next(); ++corner) {
                m_mesh.indices.insert(m_mesh.indices.end(), {first, corner - 1, corner});
            }
        }
    }

    void sphere(double scale, int sides)
    {
        lathe(sides, sides / 2, [&](double share) {
            const Vec2 outward = directionOf(180 * share - 90);
            return std::pair(outward * scale, outward);
        });
    }

    void sphere() { sphere(1, sidesFor(std::max({m_half.x, m_half.y, m_half.z}))); }

    /// Loose leaves round a core, which give a crown its ragged edge.
    void foliage()
    {
        sphere(0.72, 8);
        Random random(static_cast<uint64_t>(std::abs(m_part.centre.x * 131 + m_part.centre.y * 71) * 100));
        const auto anyDirection = [&] {
            const double height = random.uniform(-1, 1);
            return Vec3(directionOf(random.uniform(0, 360)) * std::sqrt(1 - height * height), height);
        };
        const double leaf = std::clamp(m_half.x * 0.2, 0.04, 0.24);
        const int leaves = static_cast<int>(std::min(9 * m_half.x * m_half.z / (leaf * leaf), 220.0));
        for (int i = 0; i < leaves; ++i) {
            const Vec3 outward = anyDirection();
            const Vec3 centre = m_pose * (outward * m_half * random.uniform(0.74, 1.04));
            const Vec3 normal = glm::normalize(turn(outward) + anyDirection() * 0.8);
            const Vec3 along = glm::normalize(glm::cross(normal, anyDirection()));
            const Vec3 across = glm::cross(normal, along) * 0.6;
            for (const Vec3 tip : {along, across, -along, -across}) {
                addFlat(centre + tip * leaf, normal, along);
            }
            closeQuad();
        }
    }

    void prism()
    {
        const Region section = unite(m_part.section);
        const std::vector<Triangle> triangles = triangulate(section);
        const double bottom = m_part.centre.z - m_half.z;
        const double top = m_part.centre.z + m_half.z;
        cap(triangles, top, 1, grainOf(section));
        cap(triangles, bottom, -1, grainOf(section));
        for (const Polygon& polygon : section) {
            sides(polygon.outline, bottom, top);
            for (const Ring& hole : polygon.holes) {
                sides(hole, bottom, top);
            }
        }
    }

    void cap(const std::vector<Triangle>& triangles, double height, double facing, Vec2 grain)
    {
        for (const Triangle& triangle : triangles) {
            for (int corner = 0; corner < 3; ++corner) {
                m_mesh.indices.push_back(next());
                addFlat(Vec3(triangle.at(facing > 0 ? corner : 2 - corner), height) + m_shift, {0, 0, facing},
                        {grain, 0});
            }
        }
    }

private:
    static constexpr std::array<Vec2, 4> quadCorners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};

    static int sidesFor(double radius) { return radius < 0.06 ? 6 : radius < 0.15 ? 10 : radius < 0.6 ? 16 : 24; }

    /// Tiles and planks are laid along the longest edge.
    static Vec2 grainOf(const Region& section)
    {
        const std::vector<Segment> all = edges(section);
        return all.empty()
                   ? Vec2(1, 0)
                   : directionOf(std::remainder(headingOf(std::ranges::max(all, {}, &Segment::length).along()), 90.0));
    }

    Vec3 turn(Vec3 direction) const { return m_pose.orientation * direction; }
    uint32_t next() const { return static_cast<uint32_t>(m_mesh.vertices.size()); }

    void add(Vec3 position, Vec3 normal, Vec3 tangent, Vec2 uv)
    {
        m_mesh.vertices.push_back({position, uv, packedDirection(normal), packedDirection(tangent)});
    }

    /// The pattern is fixed to the site, so that it runs on across neighbouring parts.
    void addFlat(Vec3 position, Vec3 normal, Vec3 tangent)
    {
        add(position, normal, tangent, {glm::dot(position, tangent), -glm::dot(position, glm::cross(normal, tangent))});
    }

    void closeQuad()
    {
        const uint32_t first = next() - 4;
        m_mesh.indices.insert(m_mesh.indices.end(), {first, first + 1, first + 2, first, first + 2, first + 3});
    }

    /// `profile` gives, from the foot at 0 to the top at 1, a radius and height, and the normal there.
    template <typename Profile>
    void lathe(int sides, int rings, const Profile& profile)
    {
        const uint32_t first = next();
        for (int ring = 0; ring <= rings; ++ring) {
            const auto [point, normal] = profile(1.0 * ring / rings);
            for (int side = 0; side <= sides; ++side) {
                const Vec2 outward = directionOf(360.0 * side / sides);
                add(m_pose * (Vec3(outward * point.x, point.y) * m_half),
                    turn(glm::normalize(Vec3(outward * normal.x, normal.y) / m_half)), turn({leftOf(outward), 0}),
                    {fullTurn * m_half.x * side / sides, -point.y * m_half.z});
            }
        }
        for (int quad = 0; quad < rings * sides; ++quad) {
            const uint32_t low = first + quad / sides * (sides + 1) + quad % sides;
            const uint32_t high = low + sides + 1;
            m_mesh.indices.insert(m_mesh.indices.end(), {low, low + 1, high + 1, low, high + 1, high});
        }
    }

    void sides(const Ring& ring, double bottom, double top)
    {
        const std::vector<Segment> all = edges(ring);
        const auto outward = [&](size_t index) { return -leftOf(unitOr(all[index % all.size()].along())); };
        for (size_t i = 0; i < all.size(); ++i) {
            for (const Vec2 corner : quadCorners) {
                // The short sides of a round pillar are shaded as one curve.
                const Vec2 neighbour = outward(corner.x < 0 ? i + all.size() - 1 : i + 1);
                const bool curved = all[i].length() < 0.6 && glm::dot(neighbour, outward(i)) > 0.8;
                addFlat(Vec3(corner.x < 0 ? all[i].from : all[i].to, corner.y < 0 ? bottom : top) + m_shift,
                        {outward(i), 0}, {leftOf(outward(i)), 0});
                if (curved) {
                    m_mesh.vertices.back().normal = packedDirection(Vec3(unitOr(neighbour + outward(i)), 0));
                }
            }
            closeQuad();
        }
    }

    const Part& m_part;
    Vec3 m_shift;
    Pose m_pose;
    Vec3 m_half;
    SceneMesh m_mesh;
};

/// Quads that all lie at the foot of the fire. Their shader reads the corner from `uv`, the fire's size from `normal`,
/// in decimetres, and a number from 0 to 1 from `layer`.
SceneMesh puffsOf(const Part& fire, Vec3 shift)
{
    constexpr uint32_t puffs = 96;
    const Vec3 foot = fire.centre + shift - Vec3(0, 0, fire.size.z / 2);
    const glm::i8vec4 size(glm::clamp(fire.size * 10.0, 1.0, 127.0), 0);
    SceneMesh mesh;
    for (uint32_t puff = 0; puff < puffs; ++puff) {
        for (const glm::vec2 corner : {glm::vec2(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) {
            mesh.vertices.push_back({.position = foot, .uv = corner, .normal = size, .layer = 1.0F * puff / puffs});
        }
        const uint32_t first = puff * 4;
        mesh.indices.insert(mesh.indices.end(), {first, first + 1, first + 2, first, first + 2, first + 3});
    }
    return mesh;
}

} // namespace

SceneMesh meshOf(const Part& part, Vec3 shift)
{
    ShapeMaker maker(part, shift);
    switch (part.shape) {
    case Part::Shape::Box: maker.box(); break;
    case Part::Shape::Cylinder: maker.column(1); break;
    case Part::Shape::Cone: maker.column(0); break;
    case Part::Shape::Sphere: part.material.surface == Surface::Foliage ? maker.foliage() : maker.sphere(); break;
    case Part::Shape::Prism: maker.prism(); break;
    case Part::Shape::Panel: maker.panel(); break;
    case Part::Shape::Fire: return puffsOf(part, shift);
    case Part::Shape::Model: break;
    }
    return maker.take();
}

SceneMesh meshOfGround(const Region& region, Vec3 shift)
{
    const Part flat;
    ShapeMaker maker(flat, shift);
    maker.cap(triangulate(region), 0, 1, {1, 0});
    return maker.take();
}

} // namespace andana
