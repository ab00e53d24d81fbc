#include "characters/baker/cover.h"

#include <glm/gtx/intersect.hpp>

namespace andana::baker {
namespace {

Vec2 fromTheFront(Vec3f point)
{
    return {point.y, point.z};
}

} // namespace

Cover::Cover(const BodyMesh& worn) : m_worn(&worn)
{
    std::vector<Box> boxes(worn.indices.size() / 3);
    for (size_t corner = 0; corner < worn.indices.size(); ++corner) {
        boxes[corner / 3].add(fromTheFront(worn.vertices[worn.indices[corner]].position));
    }
    m_grid = BoxGrid(boxes, 0.03);
}

std::optional<Cover::Hit> Cover::above(Vec3f start, Vec3f direction, float reach) const
{
    constexpr float behind = 0.012F;
    std::optional<Hit> furthest;
    m_grid.forEachIn(Box::between(fromTheFront(start - direction * behind), fromTheFront(start + direction * reach)),
                     [&](uint32_t triangle) {
                         const auto corner = [&](uint32_t which) {
                             return &m_worn->vertices[m_worn->indices[3 * triangle + which]];
                         };
                         glm::vec2 within(0);
                         float distance = 0;
                         if (glm::dot(corner(0)->normal, direction) > 0 &&
                             glm::intersectRayTriangle(start, direction, corner(0)->position, corner(1)->position,
                                                       corner(2)->position, within, distance) &&
                             distance > (furthest ? furthest->distance : -behind) && distance < reach) {
                             furthest = {distance, corner(0)};
                         }
                     });
    return furthest;
}

} // namespace andana::baker
