#pragma once

#include "scenario/site.h"

namespace andana::station {

/// A row of ticket gates in its own axes: x runs along the row, and the paid side is at positive y.
struct GateRow {
    explicit GateRow(const Item& item);

    static constexpr double cabinetWidth = 0.3;
    static constexpr double halfDepth = 0.8;

    /// There is one more cabinet than there are lanes.
    Box cabinet(int index) const { return {{index * pitch, -halfDepth}, {index * pitch + cabinetWidth, halfDepth}}; }
    Box lane(int index) const { return {{cabinet(index).max.x, -halfDepth}, {cabinet(index + 1).min.x, halfDepth}}; }
    bool leadsIn(int index) const { return index >= lanes - entryLanes; }

    Frame frame;
    int lanes;
    int entryLanes;
    double pitch;
};

/// Lane n has the joints 2n and 2n + 1.
Look gateLook(const Item& item);

} // namespace andana::station
