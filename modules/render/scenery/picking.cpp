#include "render/scenery/picking.h"

namespace andana {
namespace {

constexpr float missed = std::numeric_limits<float>::infinity();

/// Metres along a ray to where it enters a box: 0 if it starts inside.
float entryOf(const Extent& box, glm::vec3 origin, glm::vec3 direction)
{
    float entry = 0;
    float exit = missed;
    for (int axis = 0; axis < 3; ++axis) {
        const float inverse = 1 / (std::abs(direction[axis]) > 1e-12F ? direction[axis] : 1e-12F);
        const float low = (box.min[axis] - 1e-3F - origin[axis]) * inverse;
        const float high = (box.max[axis] + 1e-3F - origin[axis]) * inverse;
        entry = std::max(entry, std::min(low, high));
        exit = std::min(exit, std::max(low, high));
    }
    return entry <= exit ? entry : missed;
}

/// Möller and Trumbore's test, for the side of each triangle that is drawn.
float entryOf(const SceneMesh& mesh, IndexRange range, glm::vec3 origin, glm::vec3 direction)
{
    float nearest = missed;
    for (uint32_t i = range.first; i < range.first + range.count; i += 3) {
        const glm::vec3 corner = mesh.vertices[mesh.indices[i]].position;
        const glm::vec3 along = mesh.vertices[mesh.indices[i + 1]].position - corner;
        const glm::vec3 across = mesh.vertices[mesh.indices[i + 2]].position - corner;
        const glm::vec3 sideways = glm::cross(direction, across);
        const glm::vec3 lift = glm::cross(origin - corner, along);
        const float facing = glm::dot(along, sideways);
        const float u = glm::dot(origin - corner, sideways);
        const float v = glm::dot(direction, lift);
        if (facing > 0 && u >= 0 && v >= 0 && u + v <= facing && glm::dot(across, lift) >= 0) {
            nearest = std::min(nearest, glm::dot(across, lift) / facing);
        }
    }
    return nearest;
}

} // namespace

std::optional<Hit> pickScenery(const Scenery& scenery, const CarrierStates& carriers, std::optional<int> topLevel,
                               const Ray& ray, double reach)
{
    std::optional<Hit> hit;
    for (const Cluster& cluster : scenery.clusters) {
        const std::optional<glm::vec3> shift = carriers.shiftOf(cluster);
        if (!shift || cluster.coat == Coat::Fire || scenery.cutsAway(topLevel, cluster.level, cluster.overhead)) {
            continue;
        }
        const glm::vec3 origin = scenery.local(ray.origin) - *shift;
        if (entryOf(cluster.extent, origin, ray.direction) >= reach) {
            continue;
        }
        for (const Piece& piece : std::span(scenery.pieces).subspan(cluster.pieces.first, cluster.pieces.count)) {
            if (entryOf(piece.extent, origin, ray.direction) >= reach) {
                continue;
            }
            if (const double distance = entryOf(scenery.mesh, piece.range, origin, ray.direction); distance < reach) {
                reach = distance;
                hit = {ray.origin + ray.direction * distance, distance, piece.element};
            }
        }
    }
    return hit;
}

std::optional<Hit> pickMover(const Scenery& scenery, std::span<const MoverState> movers, const Ray& ray, double reach)
{
    std::optional<Hit> hit;
    for (const MoverState& mover : movers) {
        Extent box{{-0.18F, -0.27F, 0}, {0.18F, 0.27F, mover.posture == Posture::Sitting ? 1.3F : 1.75F}};
        if (mover.kind == MoverKind::Vehicle) {
            const auto model = scenery.vehicles.find(mover.origin);
            if (model == scenery.vehicles.end()) {
                continue;
            }
            box = model->second.extent;
        }
        const Pose toOwn = Pose::facing(mover.position, mover.heading).inverse();
        const double distance = entryOf(box, toOwn * ray.origin, toOwn.orientation * ray.direction);
        if (distance > 0 && distance < reach) {
            reach = distance;
            hit = {ray.origin + ray.direction * distance, distance, noElement, mover.id};
        }
    }
    return hit;
}

} // namespace andana
