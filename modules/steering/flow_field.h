#pragma once

#include "geometry/polygon.h"

namespace andana::steering {

/// A direction for each part of the ground, as a vector up to 1 long, kept on a grid.
class FlowField {
public:
    /// It starts with no flow. Cells grow beyond `cellSize` where there would be too many.
    FlowField(Ring outline, double cellSize);

    void fill(Vec2 flow);

    /// Makes the flow follow a brush stroke, in full along its middle and fading to its edges.
    void paint(const Polyline& stroke, double width);

    /// Blended between the cells. There is none outside the outline.
    Vec2 at(Vec2 point) const;
    double cellSize() const { return m_cellSize; }

private:
    glm::ivec2 nodeBelow(Vec2 point) const;
    size_t indexOf(glm::ivec2 node) const { return static_cast<size_t>(node.y) * m_nodes.x + node.x; }

    Ring m_outline;
    Box m_bounds;
    double m_cellSize;
    glm::ivec2 m_nodes;
    std::vector<Vec2> m_flows;
};

} // namespace andana::steering
