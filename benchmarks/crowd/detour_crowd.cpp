#include "detour_crowd.h"

#include "navigation/nav_mesh.h"

#include <DetourCrowd.h>

namespace andana::benchmark {

DetourCrowd::DetourCrowd(const World& world, const Snapshot& start, Quantity strollLength)
    : m_strollLength(strollLength), m_crowd(dtAllocCrowd(), dtFreeCrowd)
{
    constexpr float radius = 0.175F;
    if (!m_crowd->init(static_cast<int>(start.movers.size()), 0.6F, &world.navigation().mesh().detour())) {
        throw Error(phrase("DetourCrowd could not be set up."));
    }
    dtObstacleAvoidanceParams avoidance = *m_crowd->getObstacleAvoidanceParams(0);
    avoidance.adaptiveDivs = 7;
    avoidance.adaptiveRings = 3;
    avoidance.adaptiveDepth = 3;
    m_crowd->setObstacleAvoidanceParams(0, &avoidance);
    for (const MoverState& mover : start.movers) {
        const Vec2f at = world.navigation().terrain().toLocal(mover.position);
        const dtCrowdAgentParams parameters{
            .radius = radius,
            .height = 1.8F,
            .maxAcceleration = 8,
            .maxSpeed = static_cast<float>(m_random.draw({Quantity::Spread::Normal, 1.34, 0.26, 0.5, 2.2})),
            .collisionQueryRange = 2.4F,
            .pathOptimizationRange = 30 * radius,
            .updateFlags = DT_CROWD_ANTICIPATE_TURNS | DT_CROWD_OBSTACLE_AVOIDANCE | DT_CROWD_OPTIMIZE_VIS};
        m_crowd->addAgent(std::array{at.x, 0.0F, at.y}.data(), &parameters);
    }
}

void DetourCrowd::sendOff(int agent)
{
    const float* from = m_crowd->getAgent(agent)->npos;
    double distance = m_random.draw(m_strollLength);
    for (int attempt = 0; attempt < 16; ++attempt, distance *= 0.85) {
        const Vec2f offset = directionOf(m_random.uniform(0, 360)) * distance;
        const std::array wanted{from[0] + offset.x, from[1], from[2] + offset.y};
        std::array<float, 3> goal{};
        dtPolyRef polygon = 0;
        m_crowd->getNavMeshQuery()->findNearestPoly(wanted.data(), m_crowd->getQueryExtents(), m_crowd->getFilter(0),
                                                    &polygon, goal.data());
        if (polygon != 0) {
            m_crowd->requestMoveTarget(agent, polygon, goal.data());
            return;
        }
    }
}

void DetourCrowd::advance(float seconds)
{
    for (int index = 0; index < m_crowd->getAgentCount(); ++index) {
        const dtCrowdAgent& agent = *m_crowd->getAgent(index);
        const float* end = agent.corridor.getTarget();
        const bool arrived = agent.targetState == DT_CROWDAGENT_TARGET_VALID &&
                             std::hypot(end[0] - agent.npos[0], end[2] - agent.npos[2]) < 0.6F;
        if (arrived || agent.targetState <= DT_CROWDAGENT_TARGET_FAILED) {
            sendOff(index);
        }
    }
    m_crowd->update(seconds, nullptr);
}

double DetourCrowd::meanSpeed() const
{
    double sum = 0;
    for (int index = 0; index < m_crowd->getAgentCount(); ++index) {
        sum += std::hypot(m_crowd->getAgent(index)->vel[0], m_crowd->getAgent(index)->vel[2]);
    }
    return sum / m_crowd->getAgentCount();
}

} // namespace andana::benchmark
